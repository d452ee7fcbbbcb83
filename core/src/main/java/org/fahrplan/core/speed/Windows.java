package org.fahrplan.core.speed;

import java.util.List;
import java.util.Optional;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.core.solve.Answer;
import org.fahrplan.core.solve.Budget;
import org.fahrplan.core.solve.Problems;
import org.fahrplan.core.solve.Relay;

/** A good schedule for a long horizon, in time linear in it: decides one window after the other, looking ahead relaxed. */
final class Windows {
    private static final int STEP = 48;
    private static final int AHEAD = 48;

    /** More exact windows do not make up for what they cannot see. */
    private static final double LEAST_GAP = 0.001;

    private Windows() {}

    /** Empty if an early window leaves a later one no way on, or time runs out. */
    static Optional<Answer> solve(Timeline timeline, Relay relay, Budget budget) {
        Problem problem = timeline.problem();
        double[] values = new double[problem.columns().size()];
        String solver = null;
        timeline.timeless().forEach(j -> values[j] = problem.columns().get(j).lower());
        for (int from = 0; from < timeline.count(); from += STEP) {
            int decided = from + STEP;
            Cut cut = new Cut();
            for (int j : timeline.columns(from, decided + AHEAD)) {
                Problem.Column column = problem.columns().get(j);
                cut.take(j, timeline.unit(j) < decided ? column : Problems.continuous(column));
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
            timeline.rows(from, decided + AHEAD)
                    .forEach(i -> cut.add(i, problem.rows().get(i), values));
            int left = (timeline.count() - from + STEP - 1) / STEP;
            Budget part = budget.part(budget.left() / (left + 1), Math.max(LEAST_GAP, budget.gap() / 5));
            Answer answer = relay.solve(cut.problem(0), List.of(), part);
            if (!answer.solution().found()) {
                return Optional.empty();
            }
            cut.scatter(answer.values(), values);
            solver = answer.solver();
        }
        // With the switching known, the powers can be worked out for the whole horizon at once.
        Answer whole =
                relay.solve(Problems.withIntegersAt(problem, values), List.of(), budget.part(budget.left() / 2, 0));
        if (whole.solution().found()) {
            return Optional.of(whole);
        }
        return problem.violation(values, 1e-6).isPresent()
                ? Optional.empty()
                : Optional.of(new Answer(
                        Solution.of(
                                Solution.Status.FEASIBLE, values, problem.objective(values), Double.NEGATIVE_INFINITY),
                        solver));
    }

    /** A cost that arises once is borne by all windows together. */
    private static double share(Timeline timeline) {
        return Math.min(1, (double) (STEP + AHEAD) / timeline.count());
    }
}
