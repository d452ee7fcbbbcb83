package org.fahrplan.planner.recursion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.planner.recursion.TimedProblem.OPEN;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.highs.HighsSolver;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.Test;

class SmallLpTest {
    private static final int SEEDS = 200;

    /** Small whole numbers make many of the programs degenerate, and some rows redundant. */
    @Test
    void agreesWithHighsOnRandomPrograms() throws Unsuited {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            int count = dice.between(1, 6);
            double[] lower = dice.series(count, () -> dice.between(-2, 1));
            double[] upper = dice.series(count, () -> dice.between(1, 4));
            List<SmallLp.Row> rows = new ArrayList<>();
            for (int row = dice.between(1, 5); row > 0; row--) {
                rows.add(new SmallLp.Row(
                        dice.series(count, () -> dice.between(-2, 2)), dice.between(-2, 4), dice.chance(0.3)));
            }
            if (dice.chance(0.3)) {
                rows.add(rows.get(0));
            }
            SmallLp lp = new SmallLp(lower, upper, rows);
            boolean solvable = lp.feasible();
            feasible += solvable ? 1 : 0;

            // The recursion asks one tableau for several objectives.
            for (int objective = 0; objective < 2; objective++) {
                double[] cost = dice.series(count, () -> dice.between(-5, 5));
                Problem problem = problem(lower, upper, cost, rows);
                Solution best = new HighsSolver().solve(problem, Settings.of(60, 0), Monitor.SILENT);
                assertThat(solvable).as("seed %d", seed).isEqualTo(best.found());
                if (solvable) {
                    double[] values = lp.minimise(cost);
                    assertThat(problem.violation(values, 1e-8))
                            .as("seed %d", seed)
                            .isEmpty();
                    assertThat(problem.objective(values)).as("seed %d", seed).isCloseTo(best.objective(), within(1e-6));
                }
            }
        }
        assertThat(feasible).as("programs with a solution").isBetween(SEEDS / 4, 3 * SEEDS / 4);
    }

    @Test
    void declinesAnUnboundedProgram() throws Unsuited {
        SmallLp lp = new SmallLp(
                new double[] {0, 0},
                new double[] {OPEN, OPEN},
                List.of(new SmallLp.Row(new double[] {1, -1}, 2, true)));

        assertThat(lp.feasible()).isTrue();
        assertThat(lp.minimise(new double[] {1, 1})).containsExactly(2, 0);
        assertThatThrownBy(() -> lp.minimise(new double[] {-1, 0}))
                .isInstanceOf(Unsuited.class)
                .hasMessageContaining("unbounded");
    }

    private static Problem problem(double[] lower, double[] upper, double[] cost, List<SmallLp.Row> rows) {
        List<Problem.Column> columns = IntStream.range(0, cost.length)
                .mapToObj(j -> new Problem.Column("x" + j, lower[j], upper[j], cost[j], false))
                .toList();
        List<Problem.Row> sparse = new ArrayList<>();
        for (SmallLp.Row row : rows) {
            int[] used = IntStream.range(0, cost.length)
                    .filter(j -> row.coefficients()[j] != 0)
                    .toArray();
            sparse.add(new Problem.Row(
                    "r" + sparse.size(),
                    row.equality() ? row.limit() : -OPEN,
                    row.limit(),
                    used,
                    IntStream.of(used).mapToDouble(j -> row.coefficients()[j]).toArray()));
        }
        return new Problem(columns, sparse, 0);
    }
}
