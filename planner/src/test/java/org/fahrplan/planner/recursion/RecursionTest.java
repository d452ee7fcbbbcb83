package org.fahrplan.planner.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.planner.recursion.TimedProblem.OPEN;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.planner.solve.Problems;
import org.fahrplan.scip.ScipSolver;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The recursion against SCIP, on problems that no component has written. */
class RecursionTest {
    private static final int SEEDS = Integer.getInteger("fahrplan.seeds", 60);

    /** A switched plant, a dear and limited purchase, and mostly a store meet a demand. */
    private static TimedProblem workshop(int seed) {
        Dice dice = new Dice(seed);
        int count = dice.between(1, 12);
        TimedProblem workshop = new TimedProblem(count);
        double least = dice.oneOf(0, 1.5, 4);
        double startCost = dice.oneOf(0, 6);
        int minRun = dice.between(1, 3);
        boolean stores = dice.chance(0.8);
        double kept = dice.oneOf(1, 0.9);
        double efficiency = dice.oneOf(1, 0.8);
        int[] on = new int[count];
        int[] start = new int[count];
        int level = -1;
        for (int t = 0; t < count; t++) {
            on[t] = workshop.binary(t, dice.oneOf(0, 2));
            start[t] = workshop.real(t, 0, 1, startCost);
            workshop.row(
                    0,
                    OPEN,
                    t == 0 ? Map.of(start[t], 1.0, on[t], -1.0) : Map.of(start[t], 1.0, on[t], -1.0, on[t - 1], 1.0));
            if (t > 0) {
                workshop.row(-OPEN, 1, Map.of(start[t], 1.0, on[t - 1], 1.0));
            }
            Map<Integer, Double> recent = sum(IntStream.of(start).limit(t + 1).skip(Math.max(0, t + 1 - minRun)));
            recent.put(on[t], -1.0);
            workshop.row(-OPEN, 0, recent);

            int made = workshop.real(t, 0, 4, dice.between(-5, 20));
            workshop.row(-OPEN, 0, Map.of(made, 1.0, on[t], -4.0));
            if (least > 0) {
                workshop.row(0, OPEN, Map.of(made, 1.0, on[t], -least));
            }
            Map<Integer, Double> supply =
                    new HashMap<>(Map.of(made, 1.0, workshop.real(t, 0, dice.oneOf(1, 3, 5), 25), 1.0));
            if (stores) {
                int in = workshop.real(t, 0, 3, 0);
                int out = workshop.real(t, 0, 2, 0.5);
                supply.putAll(Map.of(in, -1.0, out, 1.0));
                int before = level;
                level = workshop.real(t, t == count - 1 ? 2 : 0.5, 6, dice.oneOf(0, 0, -1));
                Map<Integer, Double> link = new HashMap<>(Map.of(level, 1.0, in, -efficiency, out, 1.0));
                if (t > 0) {
                    link.put(before, -kept);
                }
                workshop.row(t == 0 ? 2 : 0, t == 0 ? 2 : 0, link);
            }
            workshop.balance(dice.between(0, 9) / 2.0, supply);
        }
        if (dice.chance(0.4)) {
            workshop.row(-OPEN, dice.between(1, 2), sum(IntStream.of(start)));
        }
        return workshop;
    }

    private static Map<Integer, Double> sum(IntStream columns) {
        Map<Integer, Double> terms = new HashMap<>();
        columns.forEach(column -> terms.put(column, 1.0));
        return terms;
    }

    private static Solution optimum(Problem problem) {
        return new ScipSolver().solve(problem, Settings.of(60, 0), Monitor.SILENT);
    }

    /** What the binaries cost once a solver has worked out the rest. */
    private static double cost(Problem problem, Recursion.Result result) {
        Solution finished = optimum(Problems.withIntegersAt(problem, result.values()));
        assertThat(finished.found()).as("The binaries leave a solution").isTrue();
        return finished.objective();
    }

    @Test
    void findsTheOptimumIfThereIsOneAndItsBoundIsTrueAtAnyGap() {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            TimedProblem workshop = workshop(seed);
            Problem problem = workshop.problem();
            Solution best = optimum(problem);
            Optional<Recursion.Result> exact = workshop.solve(0, () -> false);

            assertThat(exact.isPresent()).as("seed %d", seed).isEqualTo(best.found());
            if (best.found()) {
                feasible++;
                assertThat(exact.get().bound()).as("seed %d", seed).isCloseTo(best.objective(), within(1e-4));
                assertThat(cost(problem, exact.get())).as("seed %d", seed).isCloseTo(best.objective(), within(1e-4));
                Recursion.Result coarse = workshop.solve(0.2, () -> false).orElseThrow();
                assertThat(best.objective())
                        .as("seed %d", seed)
                        .isBetween(coarse.bound() - 1e-4, cost(problem, coarse) + 1e-4);
            }
        }
        assertThat(feasible).as("problems with a solution").isBetween(SEEDS / 2, SEEDS - 1);
    }

    /** Three units in which a supply fills a store. */
    private static final class Tank {
        final TimedProblem draft = new TimedProblem(3);
        final int[] supply = new int[3];
        final int[] level = new int[3];

        Tank() {
            for (int t = 0; t < 3; t++) {
                supply[t] = draft.real(t, 0, 4, 1 + t);
                level[t] = draft.real(t, 0, 9, 0);
                draft.balance(
                        2,
                        t == 0
                                ? Map.of(supply[t], 1.0, level[t], -1.0)
                                : Map.of(supply[t], 1.0, level[t], -1.0, level[t - 1], 1.0));
            }
        }
    }

    @Test
    void fillsAStoreWhileThatIsCheap() {
        // 4 at a price of 1, and the other 2 at a price of 2, on top of the constant.
        assertThat(new Tank().draft.solve(0, () -> false).orElseThrow().bound()).isCloseTo(7 + 4 + 2 * 2, within(1e-6));
    }

    static Stream<Named<Consumer<Tank>>> obstacles() {
        return Stream.of(
                Named.of("a column of no time unit", tank -> tank.draft.real(-1, 0, 1, 1)),
                Named.of("an integer that is no binary", tank -> tank.draft.column(1, 0, 2, 1, true)),
                Named.of("too many binaries", tank -> IntStream.range(0, 8).forEach(k -> tank.draft.binary(1, 1))),
                Named.of(
                        "a gradient", tank -> tank.draft.row(-1, 1, Map.of(tank.supply[1], 1.0, tank.supply[0], -1.0))),
                Named.of(
                        "a second store",
                        tank -> tank.draft.balance(
                                0, Map.of(tank.draft.real(0, 0, 1, 0), 1.0, tank.draft.real(1, 0, 1, 0), -1.0))),
                Named.of("a budget over all units", tank -> tank.draft.row(0, 9, sum(IntStream.of(tank.supply)))),
                Named.of(
                        "a flow that depends on the level",
                        tank -> tank.draft.row(0, 5, Map.of(tank.supply[1], 1.0, tank.level[1], 1.0))),
                Named.of("a column that no binary settles", tank -> tank.draft.real(1, 0, 1, 1)),
                Named.of(
                        "a flow without a lower bound",
                        tank -> tank.draft.balance(0, Map.of(tank.draft.real(1, -OPEN, 1, 0), 1.0))),
                Named.of(
                        "a gain without limit",
                        tank -> tank.draft.balance(
                                0, Map.of(tank.draft.real(1, 0, OPEN, -1), 1.0, tank.draft.real(1, 0, OPEN, 0), -1.0))),
                Named.of("an empty row", tank -> tank.draft.row(1, 1, Map.of())),
                Named.of("a level out of reach", tank -> tank.draft.row(8, 9, Map.of(tank.level[2], 1.0))));
    }

    @ParameterizedTest
    @MethodSource("obstacles")
    void declines(Consumer<Tank> obstacle) {
        Tank tank = new Tank();
        obstacle.accept(tank);

        assertThat(tank.draft.solve(0, () -> false)).isEmpty();
    }

    @Test
    void givesUpWhenItIsStopped() {
        assertThat(new Tank().draft.solve(0, () -> true)).isEmpty();
    }
}
