package org.fahrplan.api.plan;

import java.util.Locale;

/** How a plan ended. */
public enum Status {
    /** A schedule, proven cheapest within the gap. */
    OPTIMAL,
    /** A schedule, but the search ended before the proof. */
    FEASIBLE,
    /** No schedule meets every demand and target; this one falls short the least. */
    RELAXED,
    /** No schedule exists. */
    INFEASIBLE,
    /** No schedule was found in time, or there is no solver. */
    UNSOLVED;

    /** The word that files and JSON use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
