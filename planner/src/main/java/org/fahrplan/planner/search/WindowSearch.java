package org.fahrplan.planner.search;

import java.util.List;
import java.util.Optional;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.Problems;
import org.fahrplan.planner.solve.SolverFailover;

/** A good schedule for a long horizon, in time linear in it: decides one window after the other, looking ahead relaxed. */
final class WindowSearch {
    private static final int STEP = 72;
    private static final int MOST_REDONE = 2 * STEP;
    private static final int AHEAD = 32;

    /** More exact windows do not make up for what they cannot see. */
    private static final double LEAST_GAP = 0.001;

    private static final double ANY_GAP = 0.1;

    /** Looking ahead only relaxed would put every start off, to where it seems cheaper. */
    private static final int EXACT_AHEAD = 16;

    /** This far back, only the integers are settled: a continuous column may depend on what follows. */
    private static final int BEHIND = 72;

    private WindowSearch() {}

    /** Empty if an early window leaves a later one no way on, or time runs out. */
    static Optional<Answer> solve(ProblemByTime timeline, SolverFailover solvers, Budget budget) {
        Problem problem = timeline.problem();
        double[] values = new double[problem.columns().size()];
        String solver = null;
        timeline.timeless().forEach(j -> values[j] = problem.columns().get(j).lower());
        for (int decided = STEP; decided < timeline.count() + STEP; decided += STEP) {
            int left = (timeline.count() - decided) / STEP + 2;
            double gap = Math.max(LEAST_GAP, budget.gap() / 4);
            // Where earlier windows have left no way on, they are decided again together with this one.
            for (int from = decided - STEP; ; from -= STEP) {
                SubProblem cut = window(timeline, from, decided, values);
                Answer answer =
                        solvers.solve(cut.problem(), List.of(), budget.part(2 * budget.left() / (left + 1), gap));
                if (answer.solution().status() == Solution.Status.UNSOLVED) {
                    // Without this window, all the others are for nothing.
                    answer = solvers.solve(cut.problem(), List.of(), budget.part(budget.left(), ANY_GAP));
                }
                if (answer.solution().found()) {
                    cut.scatter(answer.values(), values);
                    solver = answer.solver();
                    break;
                }
                if (from == 0
                        || decided - from > MOST_REDONE
                        || answer.solution().status() != Solution.Status.INFEASIBLE) {
                    return Optional.empty();
                }
            }
        }
        return problem.violation(values, 1e-5).isPresent()
                ? Optional.empty()
                : Optional.of(new Answer(
                        Solution.of(
                                Solution.Status.FEASIBLE, values, problem.objective(values), Double.NEGATIVE_INFINITY),
                        solver));
    }

    private static SubProblem window(ProblemByTime timeline, int from, int decided, double[] values) {
        Problem problem = timeline.problem();
        SubProblem cut = new SubProblem();
        for (int j : timeline.columns(from - BEHIND, decided + AHEAD)) {
            Problem.Column column = problem.columns().get(j);
            if (timeline.unit(j) >= from) {
                cut.take(j, timeline.unit(j) < decided + EXACT_AHEAD ? column : Problems.continuous(column));
            } else if (!column.integer()) {
                cut.take(j, column);
            }
        }
        for (int j : timeline.timeless()) {
            // Such as a peak: what earlier windows have needed cannot be taken back.
            Problem.Column column = problem.columns().get(j);
            cut.take(
                    j,
                    new Problem.Column(
                            column.name(),
                            values[j],
                            column.upper(),
                            column.cost() * share(timeline),
                            column.integer()));
        }
        timeline.rows(from - BEHIND, decided + AHEAD)
                .forEach(i -> cut.add(problem.rows().get(i), values));
        for (int i : timeline.longRows(decided + AHEAD)) {
            cut.add(timeline.before(problem.rows().get(i), decided + AHEAD), values);
        }
        return cut;
    }

    /** A cost that arises once is borne by all windows together. */
    private static double share(ProblemByTime timeline) {
        return Math.min(1, (double) (STEP + AHEAD) / timeline.count());
    }
}
