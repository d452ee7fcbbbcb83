package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.support.Patience;

/** A real {@code fahrplan serve} on loopback, and a client of it. */
final class Service implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("fahrplan.home"));
    static final boolean FULL = Boolean.getBoolean("fahrplan.full");

    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    final Process process;
    private final Path log;
    private URI address;

    record Answer(int status, HttpHeaders headers, byte[] bytes) {
        String text() {
            return new String(bytes, StandardCharsets.UTF_8);
        }

        String header(String name) {
            return headers.firstValue(name).orElse("");
        }

        /** The first plain value of this name. */
        String field(String name) {
            return find("\"" + name + "\":\"?([^\",}]*)", text());
        }

        double number(String name) {
            return Double.parseDouble(field(name));
        }

        Answer is(int expected) {
            assertThat(status).as(this::text).isEqualTo(expected);
            return this;
        }
    }

    /** Launches it, with the folder's {@code data} and these lines as its settings. */
    Service(Path folder, String settings, String... arguments) throws IOException {
        this(HOME, folder, settings, arguments);
    }

    Service(Path home, Path folder, String settings, String... arguments) throws IOException {
        Path config = Files.createTempDirectory(folder, "run");
        Files.writeString(config.resolve("org.fahrplan.server.cfg"), settings);
        log = config.resolve("log");
        ProcessBuilder builder = new ProcessBuilder(home.resolve("bin/fahrplan").toString(), "serve", "--port", "0")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.command().addAll(List.of("--data", "data", "--config", config.toString()));
        builder.command().addAll(List.of(arguments));
        builder.environment().remove("FAHRPLAN_TOKEN");
        // A killed process leaves its temporary files behind.
        builder.environment().put("JAVA_OPTS", "-Djava.io.tmpdir=" + config + (FULL ? "" : " -XX:TieredStopAtLevel=1"));
        process = builder.start();
    }

    Service listening() throws Exception {
        until(() -> log().contains("Data folder") || !process.isAlive());
        address = URI.create(find("Listening on (\\S+)", log()));
        return this;
    }

    int port() {
        return address.getPort();
    }

    String log() throws IOException {
        return Files.readString(log);
    }

    int exit() throws InterruptedException {
        assertThat(process.waitFor(Patience.LIMIT.toSeconds(), TimeUnit.SECONDS))
                .as("it ends")
                .isTrue();
        return process.exitValue();
    }

    Answer get(String path, String... headers) throws IOException, InterruptedException {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    Answer call(String method, String path, String... headers) throws IOException, InterruptedException {
        return send(method, path, BodyPublishers.noBody(), headers);
    }

    Answer post(String query, Multipart form) throws IOException, InterruptedException {
        return post(query, BodyPublishers.ofByteArray(form.bytes()));
    }

    Answer post(String query, HttpRequest.BodyPublisher body) throws IOException, InterruptedException {
        return send(
                "POST", "/plans" + query, body, "Content-Type", "multipart/form-data; boundary=" + Multipart.BOUNDARY);
    }

    /** Submits a plan that runs until it is stopped, and returns its location. */
    String endless() throws IOException, InterruptedException {
        Multipart form = Multipart.of(Multipart.ROOT.resolve("examples/fuel-cell-house"), text -> text);
        return post("?solver=ojalgo&plain&gap=0&timeLimit=250", form).is(202).header("Location");
    }

    /** The plan, once it is in one of these states. */
    Answer await(String location, String states) throws Exception {
        until(() -> get(location).is(200).field("state").matches(states));
        return get(location);
    }

    Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(address.resolve(path))
                .timeout(Patience.LIMIT)
                .method(method, body);
        if (headers.length > 0) {
            request.headers(headers);
        }
        HttpResponse<byte[]> response = CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    static void until(Callable<Boolean> condition) throws Exception {
        Patience.until(condition::call, met -> met, "a condition");
    }

    /** The text, once it has this part. */
    static String awaitText(Callable<String> text, String part) throws Exception {
        return Patience.until(text::call, now -> now.contains(part), part);
    }

    static String find(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        assertThat(matcher.find()).as("%s in %s", pattern, text).isTrue();
        return matcher.group(1);
    }

    /** As {@code kill -9} does. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
