package org.fahrplan.operation.rolling;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.plan.Plan;

/**
 * The outcome of a run of plans.
 *
 * @param plan the joined schedule, or why there is none. It is {@code FEASIBLE} if it keeps every rule, else {@code
 *     RELAXED}, with the targets and limits that it misses as conflicts
 * @param plans how many plans were made
 * @param unserved the demand that was not met, by the carrier's name and in the building's energy unit
 * @param dumped likewise, the surplus that nothing could take
 */
public record Simulation(Plan plan, int plans, Map<String, Double> unserved, Map<String, Double> dumped) {
    /** Copies the maps, and sorts them by their keys. */
    public Simulation {
        unserved = Collections.unmodifiableMap(new TreeMap<>(unserved));
        dumped = Collections.unmodifiableMap(new TreeMap<>(dumped));
    }
}
