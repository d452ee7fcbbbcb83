package org.fahrplan.live;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.io.Json;
import org.fahrplan.live.service.LiveStatus;

/**
 * An {@link AdoptedPlan} as {@code state.json} holds it. Each {@code Object} is one of {@link ValueJson}. No field is
 * primitive, so that a missing one is noticed.
 *
 * @param start of the horizon, with its zone
 */
record PlanJson(
        String building,
        Instant made,
        String start,
        Boolean zoned,
        Integer nbsOfTimeUnits,
        Double hoursPerTimeUnit,
        String status,
        Object objective,
        Object bound,
        String solver,
        String priceUnit,
        String explanation,
        List<ConflictJson> conflicts,
        List<String> warnings,
        Instant situationStart,
        Map<String, ComponentJson> components) {
    record ConflictJson(String what, String component, String time, Object amount, String unit) {}

    /**
     * @param stated what the situation said of its state, in the building's units
     * @param course each attribute's value at each boundary, in standard units
     */
    record ComponentJson(
            String element,
            List<StateAttribute> attributes,
            Map<String, Object> stated,
            Map<String, List<Object>> course,
            Map<String, DataSetJson> dataSets) {}

    record DataSetJson(String unit, DataSetKind kind, List<Object> values) {}

    static PlanJson of(AdoptedPlan adopted) {
        LiveStatus.InForce plan = adopted.plan();
        Schedule schedule = plan.schedule();
        Horizon horizon = schedule.horizon();
        Map<String, ComponentJson> components = new TreeMap<>();
        adopted.components().forEach((id, device) -> components.put(id, component(adopted, id, device)));
        return new PlanJson(
                adopted.building(),
                plan.made(),
                horizon.start().toString(),
                horizon.zoned(),
                horizon.units(),
                horizon.hoursPerUnit(),
                schedule.status(),
                ValueJson.of(schedule.objective()),
                ValueJson.of(schedule.bound()),
                schedule.solver(),
                schedule.priceUnit(),
                plan.explanation(),
                plan.conflicts().stream()
                        .map(one -> new ConflictJson(
                                one.what(), one.component(), one.time(), ValueJson.of(one.amount()), one.unit()))
                        .toList(),
                plan.warnings(),
                adopted.statement().start(),
                components);
    }

    private static ComponentJson component(AdoptedPlan adopted, String id, LiveStatus.Device device) {
        Map<String, List<Object>> course = new TreeMap<>();
        for (State state : adopted.course()) {
            state.values(id).forEach((name, value) -> course.computeIfAbsent(name, key -> new ArrayList<>())
                    .add(ValueJson.of(value)));
        }
        Map<String, DataSetJson> dataSets = new TreeMap<>();
        adopted.plan().schedule().components().getOrDefault(id, Map.of()).forEach((name, set) -> {
            List<Object> values = Arrays.stream(
                            set.values().toArray(adopted.horizon().units()))
                    .mapToObj(ValueJson::of)
                    .toList();
            dataSets.put(name, new DataSetJson(set.unit(), adopted.plan().kind(id, name), values));
        });
        return new ComponentJson(
                device.element(),
                device.measurable(),
                Json.each(adopted.statement().written().values(id), ValueJson::of),
                course,
                dataSets);
    }

    /** Throws a {@link RuntimeException} if this is not what {@link #of} could have made. */
    AdoptedPlan adopted() {
        Schedule schedule = schedule();
        var kinds = Json.each(components, own -> Json.each(own.dataSets, DataSetJson::kind));
        List<Conflict> missed = conflicts.stream()
                .map(one -> new Conflict(one.what, one.component, one.time, ValueJson.number(one.amount), one.unit))
                .toList();
        var plan = new LiveStatus.InForce(schedule, kinds, made, explanation, missed, warnings);
        State stated = new State(Json.each(components, own -> Json.each(own.stated, ValueJson::value)));
        return new AdoptedPlan(
                building,
                Json.each(components, own -> new LiveStatus.Device(own.element, own.attributes)),
                plan,
                new AdoptedPlan.Statement(situationStart, stated),
                IntStream.rangeClosed(0, nbsOfTimeUnits).mapToObj(this::stateAt).toList());
    }

    private Schedule schedule() {
        Horizon horizon = new Horizon(nbsOfTimeUnits, hoursPerTimeUnit, ZonedDateTime.parse(start), zoned);
        Instant begin = HorizonTimes.boundary(horizon, 0);
        if (nbsOfTimeUnits < 1
                || !HorizonTimes.boundary(horizon, 1).isAfter(begin)
                || !HorizonTimes.isPlausible(begin)
                || !HorizonTimes.isPlausible(HorizonTimes.end(horizon))) {
            throw new IllegalArgumentException("its horizon is impossible");
        }
        Map<String, Map<String, Schedule.DataSet>> dataSets =
                Json.each(components, own -> Json.each(own.dataSets, this::dataSet));
        return new Schedule(
                horizon, status, ValueJson.number(objective), ValueJson.number(bound), solver, priceUnit, dataSets);
    }

    private Schedule.DataSet dataSet(DataSetJson set) {
        double[] values = counted(set.values, nbsOfTimeUnits).stream()
                .mapToDouble(ValueJson::number)
                .toArray();
        return new Schedule.DataSet(set.unit, Series.of(values));
    }

    private State stateAt(int boundary) {
        return new State(Json.each(
                components,
                own -> Json.each(
                        own.course,
                        values -> ValueJson.value(
                                counted(values, nbsOfTimeUnits + 1).get(boundary)))));
    }

    private static List<Object> counted(List<Object> values, int count) {
        if (values.size() != count) {
            throw new IllegalArgumentException("a list has " + values.size() + " values, not " + count);
        }
        return values;
    }
}
