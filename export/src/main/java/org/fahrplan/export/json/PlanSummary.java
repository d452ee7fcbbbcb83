package org.fahrplan.export.json;

import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * How planning ended, as every front end tells scripts.
 *
 * @param schedule where it is; null if there is none
 */
public record PlanSummary(
        String status,
        @Nullable Double objective,
        @Nullable Double bound,
        @Nullable Double gap,
        String priceUnit,
        @Nullable String solver,
        @Nullable String method,
        double solveSeconds,
        @Nullable String schedule) {
    private static final double NOISE = 1e-9;

    /** The location is that of the schedule, should the plan have one. */
    public static PlanSummary of(Plan plan, Building building, String location) {
        Schedule schedule = plan.schedule();
        return new PlanSummary(
                plan.status().word(),
                schedule == null ? null : schedule.objective(),
                schedule == null ? null : schedule.bound(),
                schedule == null ? null : gap(schedule.objective(), schedule.bound()),
                building.units().price(),
                plan.solver(),
                plan.method() == null ? null : plan.method().word(),
                plan.solveSeconds(),
                schedule == null ? null : location);
    }

    /** The share of the cost that a better schedule could still save; infinite if that is unknown. */
    public static double gap(double objective, double bound) {
        return objective - bound <= NOISE ? 0 : (objective - bound) / Math.abs(objective);
    }
}
