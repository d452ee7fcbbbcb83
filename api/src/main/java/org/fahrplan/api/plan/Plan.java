package org.fahrplan.api.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of planning.
 *
 * @param status how it ended
 * @param schedule the checked schedule, if one was found
 * @param solver who solved it, if any solver ran
 * @param solveSeconds the time for assembly, solving and checking
 * @param warnings those of the input, then those of planning
 * @param explanation why there is no schedule, in whole sentences; empty if there is one
 */
public record Plan(
        Status status,
        @Nullable Schedule schedule,
        @Nullable String solver,
        double solveSeconds,
        List<String> warnings,
        String explanation) {
    /** Copies the warnings. */
    public Plan {
        warnings = List.copyOf(warnings);
    }
}
