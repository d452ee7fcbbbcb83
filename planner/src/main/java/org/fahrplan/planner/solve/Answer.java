package org.fahrplan.planner.solve;

import org.fahrplan.api.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * A solver's answer that has been verified.
 *
 * @param solver who gave it; null if no solver could run
 */
public record Answer(Solution solution, @Nullable String solver) {
    public double[] values() {
        return solution.toArray();
    }
}
