package org.fahrplan.deployment;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.launcher.Embedding;
import org.fahrplan.launcher.Launcher;
import org.fahrplan.support.EmbeddedSettings;
import org.fahrplan.support.Patience;
import org.fahrplan.testkit.Scenario;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** A running Fahrplan with a plug-in folder of its own, and what an operator does to that folder. */
final class Plant implements AutoCloseable {
    static final Path HOME = Path.of(System.getProperty("fahrplan.home"));
    static final Path ROOT = Path.of(System.getProperty("fahrplan.root"));
    /** Its optimum is 80 ct. */
    static final Documents CABIN = documents("bnd-workspace/src/main/building");

    static final String[] FOR_CABIN = {"component-usage", "component-grid", "component-storage", "component-heatpump"};

    /** Buys 1 kWh from a gadget, so the optimum is the gadget's price. */
    final Documents shed;

    final Path folder;
    private final Path config;
    private @Nullable Launcher launcher;

    Plant(Path temporary) throws IOException {
        folder = Files.createDirectories(temporary.resolve("plug ins"));
        config = Files.createDirectories(temporary.resolve("etc"));
        shed = Scenario.of(1, 1)
                .with("<Usage id='u'/>", "<Usage id='u'><MinHeatingPowerUsage value='1'/></Usage>")
                .with("<Gadget xmlns='urn:acme' id='g' maxPower='5'/>", "")
                .write(temporary);
    }

    static Documents documents(String place) {
        Path there = ROOT.resolve(place);
        return new Documents(there.resolve("configuration.xml"), there.resolve("situation.xml"));
    }

    /** With these lines as the planner's settings. It looks at the folder often, which keeps the tests short. */
    void start(String... settings) throws IOException, BundleException {
        Files.write(config.resolve("org.fahrplan.planner.cfg"), List.of(settings));
        System.setProperty("fahrplan.poll", "10");
        try {
            launcher = Embedding.of(folder, config, "");
        } finally {
            System.clearProperty("fahrplan.poll");
        }
        if (settings.length > 0) {
            EmbeddedSettings.apply(launcher());
        }
    }

    Launcher launcher() {
        return Objects.requireNonNull(launcher);
    }

    Planner planner() {
        return launcher().service(Planner.class);
    }

    /** Copies in the product's own plug-ins. */
    void add(String... projects) throws IOException {
        for (String project : projects) {
            try (Stream<Path> jars = Files.list(HOME.resolve("plugins"))) {
                Path jar = jars.filter(file -> file.getFileName().toString().startsWith(project + "-"))
                        .findFirst()
                        .orElseThrow();
                Files.copy(jar, folder.resolve(project + ".jar"));
            }
        }
    }

    /** In place, if the file exists. */
    void write(String name, byte[] content) throws IOException {
        Files.write(folder.resolve(name + ".jar"), content);
    }

    void remove(String name) throws IOException {
        Files.delete(folder.resolve(name + ".jar"));
    }

    /** A field of what the launcher says of a jar; empty if it knows none of that name. */
    String jar(String name, String field) {
        Supplier<?> jars = launcher().service(Supplier.class, "(fahrplan.jars=*)");
        return ((List<?>) jars.get())
                .stream()
                        .map(jar -> (Map<?, ?>) jar)
                        .filter(jar -> (name + ".jar").equals(jar.get("file")))
                        .map(jar -> String.valueOf(jar.get(field)))
                        .findFirst()
                        .orElse("");
    }

    void awaitState(String name, String state) throws Exception {
        await(() -> jar(name, "state"), state);
    }

    List<Bundle> bundles(String name) {
        return Stream.of(launcher().context().getBundles())
                .filter(bundle -> name.equals(bundle.getSymbolicName()))
                .toList();
    }

    List<String> solvers() {
        return planner().inventory().solvers().stream()
                .map(Inventory.SolverInfo::name)
                .toList();
    }

    Plan plan(Documents documents) throws InputException {
        return planner().plan(planner().read(documents), Options.DEFAULTS, Monitor.SILENT);
    }

    long cost(Documents documents) throws InputException {
        Plan plan = plan(documents);
        return Math.round(
                Objects.requireNonNull(plan.schedule(), plan.explanation()).objective());
    }

    /** Until the shed has this optimum, or for 0, until it cannot be read. */
    void awaitPrice(long cents) throws Exception {
        await(
                () -> {
                    try {
                        return cost(shed);
                    } catch (InputException e) {
                        return 0L;
                    }
                },
                cents);
    }

    static <T> void await(Callable<T> actual, T expected) throws Exception {
        Patience.until(actual::call, expected::equals, expected.toString());
    }

    @Override
    public void close() {
        if (launcher != null) {
            launcher.close();
        }
    }
}
