package org.fahrplan.export.json;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Violation;
import org.jspecify.annotations.Nullable;

/** What every front end tells scripts, as values for {@link Json}. */
public final class Fields {
    private static final double NOISE = 1e-9;

    private Fields() {}

    /**
     * A plan's outcome, without its warnings.
     *
     * @param location where the schedule is, if the plan has one
     */
    public static Map<String, @Nullable Object> of(Plan plan, Building building, String location) {
        Schedule schedule = plan.schedule();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", plan.status().word());
        fields.put("objective", schedule == null ? null : schedule.objective());
        fields.put("bound", schedule == null ? null : schedule.bound());
        fields.put("gap", schedule == null ? null : gap(schedule.objective(), schedule.bound()));
        fields.put("priceUnit", building.units().price());
        fields.put("solver", plan.solver());
        fields.put("solveSeconds", plan.solveSeconds());
        fields.put("schedule", schedule == null ? null : location);
        fields.put("explanation", plan.explanation().isEmpty() ? null : plan.explanation());
        fields.put("conflicts", plan.conflicts().stream().map(Fields::of).toList());
        return fields;
    }

    /** One conflict. */
    public static Map<String, @Nullable Object> of(Conflict conflict) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("what", conflict.what());
        fields.put("component", component(conflict.component()));
        fields.put("time", conflict.time());
        fields.put("amount", conflict.amount());
        fields.put("unit", conflict.unit());
        return fields;
    }

    /** One violation. */
    public static Map<String, @Nullable Object> of(Violation violation) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("component", component(violation.component()));
        fields.put("rule", violation.rule());
        fields.put("time", violation.time());
        fields.put("amount", violation.amount());
        fields.put("unit", violation.unit());
        fields.put("message", violation.message());
        return fields;
    }

    /** The share of the cost that a better schedule could still save; infinite if that is unknown. */
    public static double gap(double objective, double bound) {
        return objective - bound <= NOISE ? 0 : (objective - bound) / Math.abs(objective);
    }

    private static @Nullable String component(String id) {
        return id.isEmpty() ? null : id;
    }
}
