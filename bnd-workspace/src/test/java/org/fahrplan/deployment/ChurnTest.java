package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.export.model.ModelFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.wiring.BundleWiring;

/** However often and in whatever order bundles come and go, nothing is left of it. */
class ChurnTest extends OnAPlant {
    private static final int CYCLES = 100;

    private final List<Loader> loaders = new ArrayList<>();

    private record Loader(String bundle, WeakReference<ClassLoader> reference) {}

    @Test
    void aHundredCyclesLeaveNoThreadAndNoClassLoader() throws Exception {
        plant.add("solver-scip", "component-grid", "component-storage", "component-heatpump");
        plant.write("acme", acme().jar());
        plant.start();
        assertThat(plant.cost(Plant.CABIN)).isEqualTo(80);
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Integer> plans =
                CompletableFuture.supplyAsync(() -> planUntil(over), task -> new Thread(task).start());
        try {
            for (int cycle = 1; cycle <= CYCLES; cycle++) {
                String project =
                        cycle % 10 == 0 ? "solver-scip" : cycle % 10 == 5 ? "solver-ojalgo" : "component-heatpump";
                take("acme", "com.acme");
                take(project, "org.fahrplan." + project);
                plant.awaitPrice(0);
                plant.write("acme", acme().price(cycle).jar());
                plant.add(project);
                plant.awaitState(project, "active");
                plant.awaitPrice(cycle);
                if (project.equals("solver-scip")) {
                    // Lets the native library be unloaded, if it can be.
                    System.gc();
                    assertThat(plant.plan(Plant.CABIN).solver()).isEqualTo("scip");
                }
            }
        } finally {
            over.set(true);
        }
        assertThat(plans.get()).isPositive();
        Plant.await(() -> threadsSince(before), List.of());
        // JNA's weak maps drop the last solver's callbacks only when they are next used.
        Plant.await(this::survivors, List.of());
    }

    private void take(String file, String name) throws Exception {
        ClassLoader loader =
                plant.bundles(name).get(0).adapt(BundleWiring.class).getClassLoader();
        loaders.add(new Loader(name, new WeakReference<>(loader)));
        if (file.equals("solver-ojalgo")) {
            // It must have worked to leave anything behind.
            assertThat(plant.planner()
                            .plan(
                                    plant.planner().read(Plant.CABIN),
                                    Options.DEFAULTS.withSolver("ojalgo"),
                                    Monitor.SILENT)
                            .schedule())
                    .isNotNull();
        }
        plant.remove(file);
        Plant.await(() -> plant.bundles(name), List.of());
    }

    /** Every plan is right, or is refused because the heat pump is away. Returns how many were right. */
    private int planUntil(AtomicBoolean over) {
        int right = 0;
        while (!over.get()) {
            try {
                assertThat(plant.cost(Plant.CABIN)).isEqualTo(80);
                right++;
            } catch (InputException e) {
                assertThat(e).hasMessageContaining("unknown element <HeatPump>");
            }
        }
        return right;
    }

    private static List<String> threadsSince(Set<Thread> before) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> !before.contains(thread))
                .map(Thread::getName)
                .toList();
    }

    private List<String> survivors() throws Exception {
        System.gc();
        assertThat(plant.cost(Plant.CABIN)).isEqualTo(80);
        Thread.sleep(100);
        return loaders.stream()
                .filter(loader -> loader.reference().get() != null)
                .map(Loader::bundle)
                .toList();
    }

    @Test
    void exportsTheSameModelWhateverTheOrderOfArrival(@TempDir Path out) throws Exception {
        plant.remove("component-usage");
        plant.start();
        List<String> order = new ArrayList<>(List.of(Plant.FOR_CABIN));
        Set<String> models = new HashSet<>();
        for (int seed = 0; seed < 6; seed++) {
            Collections.shuffle(order, new Random(seed));
            for (String project : order) {
                plant.add(project);
                plant.awaitState(project, "active");
            }
            Problem problem = plant.planner().model(plant.planner().read(Plant.CABIN));
            Path file = out.resolve("model.lp");
            ModelFiles.write(problem, file);
            models.add(Files.readString(file));
            for (String project : order) {
                plant.remove(project);
                Plant.await(() -> plant.bundles("org.fahrplan." + project), List.of());
            }
        }
        assertThat(models).singleElement().asString().contains("pump");
    }
}
