package org.fahrplan.planner.search;

import java.util.Optional;
import org.fahrplan.api.plan.Method;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.jspecify.annotations.Nullable;

/** The best schedule and the best bound so far. Several searches may share it; it stops them all at the proof. */
final class Incumbent implements Monitor {
    private final Problem problem;
    private final Budget budget;
    private double @Nullable [] best;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable String solver;
    private Method method = Method.PLAIN;
    private volatile boolean closed;

    Incumbent(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
    }

    synchronized Optional<double[]> values() {
        return Optional.ofNullable(best);
    }

    /** Takes a solution of the whole problem, if there is one. */
    void offer(Answer answer) {
        if (answer.solution().found()) {
            offer(answer.values(), answer.solver(), answer.method());
        }
    }

    synchronized void offer(double[] values, @Nullable String by, Method how) {
        if (problem.objective(values) < cost && problem.violation(values, 1e-5).isEmpty()) {
            // A later search that ends at the same cost has only confirmed what was found.
            if (best == null || problem.objective(values) < cost - Budget.rounding(cost)) {
                method = how;
            }
            best = values;
            cost = problem.objective(values);
            solver = by;
            progress(cost, bound);
        }
    }

    /** A relaxed problem's best is shown, but only its bound counts. */
    @Override
    public synchronized void progress(double seen, double lower) {
        if (!closed) {
            bound = Double.isFinite(lower) ? Math.max(bound, lower) : bound;
            closed = best != null && budget.proves(cost, trueBound());
            budget.monitor().progress(Math.min(cost, seen), bound);
        }
    }

    @Override
    public boolean cancelled() {
        return closed || budget.monitor().cancelled();
    }

    /** Ends the searches that still run. */
    synchronized void close() {
        closed = true;
    }

    synchronized Optional<Answer> answer() {
        return values().map(values ->
                new Answer(Solution.of(Solution.Status.FEASIBLE, values, cost, trueBound()), solver, method));
    }

    /** A bound above a schedule that exists is a fault, and proves nothing. */
    private double trueBound() {
        return bound <= cost + Budget.rounding(cost) ? Math.min(bound, cost) : Double.NEGATIVE_INFINITY;
    }
}
