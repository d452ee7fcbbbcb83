package org.fahrplan.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What never changes: the page, the description of the routes, and the examples. */
final class StaticRoutes {
    private static final String PAGE_POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'"
            + " data:; connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";
    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "svg", "image/svg+xml",
            "json", Answers.JSON);

    private final Path examples;

    StaticRoutes(Path examples) {
        this.examples = examples;
    }

    /** They come last, as the page's files take every path of one segment. */
    List<Route> routes() {
        return List.of(
                new Route("GET", "/examples", this::listExamples),
                new Route("GET", "/examples/{name}/{file}", this::example),
                new Route("GET", "/openapi.json", call -> resource(call, "/", "openapi.json")),
                new Route("GET", "/", call -> resource(call, "/page/", "index.html")),
                new Route(
                        "GET",
                        "/{file}",
                        call -> resource(call, "/page/", call.segments().get(0))));
    }

    private static void resource(Route.Call call, String folder, String name) throws Refusal, IOException {
        String type = TYPES.get(name.replaceFirst("^[\\w-]+\\.", ""));
        try (InputStream content = type == null ? null : StaticRoutes.class.getResourceAsStream(folder + name)) {
            if (type == null || content == null) {
                throw new Refusal(404, "There is no /" + name + ". See /openapi.json for what there is.");
            }
            call.response().setHeader(Answers.POLICY, PAGE_POLICY);
            Answers.bytes(call.response(), 200, type, content.readAllBytes());
        }
    }

    private void listExamples(Route.Call call) throws IOException {
        List<Map<String, Object>> all = new ArrayList<>();
        examples().forEach((name, files) -> all.add(Map.of("name", name, "files", files)));
        Answers.json(call.response(), 200, Map.of("examples", all));
    }

    private void example(Route.Call call) throws Refusal, IOException {
        String name = call.segments().get(0);
        String file = call.segments().get(1);
        if (!examples().getOrDefault(name, List.of()).contains(file)) {
            throw new Refusal(404, "No example has the file " + name + "/" + file + ".");
        }
        Answers.bytes(
                call.response(),
                200,
                "application/octet-stream",
                Files.readAllBytes(examples.resolve(name).resolve(file)));
    }

    private Map<String, List<String>> examples() throws IOException {
        Map<String, List<String>> all = new TreeMap<>();
        for (String name : names(examples, folder -> Files.exists(folder.resolve("situation.xml")))) {
            all.put(
                    name,
                    names(
                            examples.resolve(name),
                            file -> Files.isRegularFile(file)
                                    && !file.toString().endsWith(".md")));
        }
        return all;
    }

    private static List<String> names(Path folder, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(wanted)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        }
    }
}
