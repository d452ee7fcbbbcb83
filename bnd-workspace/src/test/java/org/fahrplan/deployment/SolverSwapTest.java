package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.junit.jupiter.api.Test;

/** Solvers come and go in a running process. */
class SolverSwapTest extends OnAPlant {
    @Test
    void fallsBackWhileThePreferredSolverIsGoneButNotFromAChosenOne() throws Exception {
        plant.add("solver-scip");
        plant.write("acme", acme().jar());
        plant.start("solver=ojalgo");
        assertThat(plant.plan(plant.shed).solver()).isEqualTo("ojalgo");

        plant.remove("solver-ojalgo");
        Plant.await(plant::solvers, List.of("scip"));
        Plan fallen = plant.plan(plant.shed);
        assertThat(fallen.solver()).isEqualTo("scip");
        assertThat(fallen.warnings()).singleElement().asString().contains("ojalgo is not installed", "scip took over");
        Plan chosen = plant.planner()
                .plan(plant.planner().read(plant.shed), Options.DEFAULTS.withSolver("ojalgo"), Monitor.SILENT);
        assertThat(chosen.schedule()).isNull();
        assertThat(chosen.explanation()).contains("no solver \"ojalgo\"", "scip");

        plant.add("solver-ojalgo");
        Plant.await(plant::solvers, List.of("ojalgo", "scip"));
        Plan back = plant.plan(plant.shed);
        assertThat(back.solver()).isEqualTo("ojalgo");
        assertThat(back.warnings()).isEmpty();
    }

    @Test
    void goesOnWithAnotherSolverWhenScipIsRemovedInMidSolve() throws Exception {
        plant.add("solver-scip", "component-grid", "component-storage", "component-heatpump");
        plant.start();
        Building puzzle = plant.planner().read(Puzzle.scenario().write(plant.folder));
        CountDownLatch searching = new CountDownLatch(1);
        AtomicBoolean enough = new AtomicBoolean();
        Monitor monitor = new Monitor() {
            @Override
            public boolean cancelled() {
                return enough.get();
            }

            @Override
            public void progress(double best, double bound) {
                if (Double.isFinite(best)) {
                    searching.countDown();
                }
            }
        };
        CompletableFuture<Plan> running = CompletableFuture.supplyAsync(
                () -> plant.planner().plan(puzzle, Options.DEFAULTS.withGap(0.0), monitor));
        searching.await();
        plant.remove("solver-scip");
        Plant.await(() -> plant.bundles("org.fahrplan.solver-scip"), List.of());
        Plant.await(SolverSwapTest::aSolverRuns, true);
        enough.set(true);
        Plan plan = running.get();
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.warnings()).anyMatch(text -> text.matches(".*scip was removed.*ojalgo took over.*"));

        plant.add("solver-scip");
        Plant.await(plant::solvers, List.of("scip", "ojalgo"));
        assertThat(plant.plan(Plant.CABIN).solver()).isEqualTo("scip");
    }

    private static boolean aSolverRuns() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("fahrplan-solver"));
    }
}
