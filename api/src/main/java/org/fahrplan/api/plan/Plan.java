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
 * @param explanation why there is no schedule, or what a relaxed one falls short of, in whole sentences; else empty
 * @param conflicts the same, item by item and in the order of time
 * @param method how the schedule was found; null if there is none, or if it is joined from several plans
 */
public record Plan(
        Status status,
        @Nullable Schedule schedule,
        @Nullable String solver,
        double solveSeconds,
        List<String> warnings,
        String explanation,
        List<Conflict> conflicts,
        @Nullable Method method) {

    /** One that names no method. */
    public Plan(
            Status status,
            @Nullable Schedule schedule,
            @Nullable String solver,
            double solveSeconds,
            List<String> warnings,
            String explanation,
            List<Conflict> conflicts) {
        this(status, schedule, solver, solveSeconds, warnings, explanation, conflicts, null);
    }
    /** Copies the lists. */
    public Plan {
        warnings = List.copyOf(warnings);
        conflicts = List.copyOf(conflicts);
    }
}
