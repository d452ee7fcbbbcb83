package org.fahrplan.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.ServiceLoader;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.testkit.host.Host;
import org.jspecify.annotations.Nullable;

/** Fahrplan on a real Felix, for tests. The system property {@code fahrplan.home} names the installation. */
public final class Workbench {
    private static @Nullable Workbench shared;

    private final Host host;

    /** A service that a test has added. Closing takes it away again. */
    public interface Installed extends AutoCloseable {
        @Override
        void close();
    }

    private Workbench(Host host) {
        this.host = host;
    }

    /** The one framework of this JVM, started on first use. */
    public static synchronized Workbench get() {
        if (shared == null) {
            String home = System.getProperty("fahrplan.home");
            shared = new Workbench(home != null ? FelixHost.start(home) : hostOnClassPath());
        }
        return shared;
    }

    /** Only Fahrplan's own build has one. It tests the modules before there is an installation. */
    private static Host hostOnClassPath() {
        return Objects.requireNonNull(
                ServiceLoader.load(Host.class).findFirst().orElse(null),
                "Set the system property fahrplan.home to Fahrplan's folder.");
    }

    /** The planner. */
    public Planner planner() {
        return service(Planner.class);
    }

    /** Any other service. */
    public <T> T service(Class<T> type) {
        return host.service(type);
    }

    /** Adds a component from the class path, ahead of any bundle that offers the same element. */
    public Installed install(ComponentType<?, ?> component) {
        return host.add(ComponentType.class, component)::run;
    }

    /** Adds a solver from the class path, ahead of the installed ones. */
    public Installed install(Solver solver) {
        return host.add(Solver.class, solver)::run;
    }

    /** Reads a scenario as the product reads a user's files. */
    public Building read(Scenario scenario) throws InputException {
        try {
            Path folder = Files.createTempDirectory("fahrplan-scenario-");
            Documents documents = scenario.write(folder);
            try {
                return planner().read(documents);
            } finally {
                for (Path file : List.of(documents.configuration(), documents.situation(), folder)) {
                    Files.delete(file);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Plans with a gap of 0, on the solver named, or on the default one for null. */
    public Plan plan(Building building, @Nullable String solver) {
        return planner().plan(building, Options.DEFAULTS.withSolver(solver).withGap(0.0), Monitor.SILENT);
    }

    /** Plans with a gap of 0, and hands the whole model to that solver as it is. */
    public Plan planPlain(Building building, @Nullable String solver) {
        return planner()
                .plan(building, Options.DEFAULTS.withSolver(solver).withGap(0.0).withPlain(true), Monitor.SILENT);
    }

    /** The optimal schedule; the test fails if there is none. */
    public Schedule optimum(Scenario scenario) throws InputException {
        Plan plan = plan(read(scenario), null);
        assertThat(plan.status()).as(plan.explanation()).isEqualTo(Status.OPTIMAL);
        return Objects.requireNonNull(plan.schedule());
    }
}
