package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;

/** Which bundle may use which, as docs/architecture.md has it. The built classes are read, not the POMs. */
class BundleRulesTest {
    private static final String OURS = "org.fahrplan.";

    private static final String API = "api\\.(component|plan|solver)";

    /** What a bundle may use beyond its own packages. One that is not named here may use nothing. */
    private static final Map<String, String> ALLOWED = Map.of(
            "component-.*",
            "api\\.component",
            "solver-.*",
            "api\\.solver",
            "testkit",
            API + "|launcher",
            "internal|building",
            API,
            "documents|planner|operation|report",
            API + "|building.*",
            "series|live",
            API + "|io|building.*",
            "export",
            API + "|io|building.*|series.*",
            "core",
            API + "|io|(building|documents|planner).*",
            "mqtt",
            API + "|io|building.*|export.*|live.*",
            "cli|server",
            API + "|io|(building|core|export|live|mqtt|operation|report|server).*");

    /** A bundle's own packages, each with those of Fahrplan that it uses; all without {@link #OURS}. */
    private record Bundle(String name, Path jar, Map<String, Set<String>> uses) {}

    private static final List<Bundle> BUNDLES = new ArrayList<>();

    @BeforeAll
    static void readBundles() throws IOException {
        for (Path file : Releases.files(Embedding.HOME)) {
            boolean jar = file.toString().endsWith(".jar") && !file.endsWith("sdk/api.jar");
            String name = jar ? Home.header(file, Constants.BUNDLE_SYMBOLICNAME) : "";
            if (name.startsWith(OURS)) {
                BUNDLES.add(new Bundle(name.substring(OURS.length()), file, uses(file)));
            }
        }
        assertThat(BUNDLES).extracting(Bundle::name).contains("api", "core", "mqtt", "launcher", "component-grid");
    }

    private static Map<String, Set<String>> uses(Path jar) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(out, out, "-verbose:package", "-include", "org\\.fahrplan\\..*", jar.toString());
        assertThat(status).as(text::toString).isZero();
        Map<String, Set<String>> uses = new TreeMap<>();
        Pattern.compile("org\\.fahrplan\\.(\\S+) +-> (\\S+)")
                .matcher(text.toString())
                .results()
                .forEach(edge -> {
                    Set<String> used = uses.computeIfAbsent(edge.group(1), from -> new TreeSet<>());
                    if (edge.group(2).startsWith(OURS)) {
                        used.add(edge.group(2).substring(OURS.length()));
                    }
                });
        assertThat(uses).as("the packages of %s", jar).isNotEmpty();
        return uses;
    }

    @Test
    void eachBundleUsesOnlyWhatItMay() {
        List<String> breaches = new ArrayList<>();
        for (Bundle bundle : BUNDLES) {
            String allowed = ALLOWED.keySet().stream()
                    .filter(bundle.name()::matches)
                    .map(ALLOWED::get)
                    .findFirst()
                    .orElse("");
            bundle.uses().forEach((from, used) -> used.stream()
                    .filter(to -> !bundle.uses().containsKey(to) && !to.matches(allowed))
                    .forEach(to -> breaches.add(bundle.name() + ": " + from + " uses " + to)));
        }
        assertThat(breaches).isEmpty();
    }

    @Test
    void noBundleCarriesACopyOfAnother() {
        Map<String, String> owners = new HashMap<>();
        for (Bundle bundle : BUNDLES) {
            for (String own : bundle.uses().keySet()) {
                // The assembly is written beside the API that it implements, but is private to the planner.
                if (!own.equals("api.assembly") || !bundle.name().equals("planner")) {
                    assertThat(owners.put(own, bundle.name()))
                            .as("%s of %s", own, bundle.name())
                            .isNull();
                }
            }
        }
    }

    @Test
    void packagesFormNoCycle() {
        Map<String, Set<String>> left = new TreeMap<>();
        BUNDLES.forEach(bundle -> left.putAll(bundle.uses()));
        int before;
        do {
            before = left.size();
            left.values().removeIf(used -> used.stream().noneMatch(left::containsKey));
        } while (left.size() < before);
        assertThat(left).as("packages in or above a cycle").isEmpty();
    }

    @Test
    void onlyTheApiIsOpenToVendors() throws IOException {
        List<String> open = new ArrayList<>();
        for (Bundle bundle : BUNDLES) {
            String exports = Home.header(bundle.jar(), Constants.EXPORT_PACKAGE).replaceAll("\"[^\"]*\"", "");
            for (String clause : exports.split(",")) {
                if (!clause.isEmpty() && !clause.contains("mandatory:=")) {
                    open.add(clause.split(";")[0].replace(OURS, ""));
                }
            }
        }
        assertThat(open).containsExactlyInAnyOrder("api.component", "api.plan", "api.solver", "launcher", "testkit");
    }
}
