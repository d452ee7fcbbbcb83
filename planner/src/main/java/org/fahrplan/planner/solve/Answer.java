package org.fahrplan.planner.solve;

import org.fahrplan.api.plan.Method;
import org.fahrplan.api.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer that has been verified.
 *
 * @param solver who gave it; null if no solver could run
 */
public record Answer(Solution solution, @Nullable String solver, Method method) {
    public Answer(Solution solution, @Nullable String solver) {
        this(solution, solver, Method.PLAIN);
    }

    /** The same answer, as the outcome of a shortcut. */
    public Answer by(Method shortcut) {
        return new Answer(solution, solver, shortcut);
    }

    public double[] values() {
        return solution.toArray();
    }
}
