package org.fahrplan.operation.compare;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.plan.Schedule;

/**
 * One building, run in three ways.
 *
 * @param conventional under the baseline, which knows no final levels
 * @param optimised the optimum for the situation as it stands
 * @param optimisedAtEqualEnd the optimum if the conventional run's final levels replace the situation's
 * @param warnings those of planning
 */
public record Comparison(
        Baseline baseline, Run conventional, Run optimised, Run optimisedAtEqualEnd, List<String> warnings) {
    /** Copies the warnings. */
    public Comparison {
        warnings = List.copyOf(warnings);
    }

    /**
     * A replayed schedule and its totals, in the building's units.
     *
     * @param electricEnergy drawn from the grid
     * @param co2 in kg
     * @param starts of all switched plants together
     * @param finalLevels by the store's id
     */
    public record Run(
            Schedule schedule, double electricEnergy, double co2, int starts, Map<String, Double> finalLevels) {
        /** Copies the levels, and sorts them by id. */
        public Run {
            finalLevels = Collections.unmodifiableMap(new TreeMap<>(finalLevels));
        }

        /** What the run costs. */
        public double objective() {
            return schedule.objective();
        }
    }
}
