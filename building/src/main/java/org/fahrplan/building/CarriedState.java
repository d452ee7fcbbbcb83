package org.fahrplan.building;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateFields;

/** The state that a building comes to by following a schedule. Each component works it out for itself. */
public final class CarriedState {
    private CarriedState() {}

    /** After so many units. */
    static State after(BoundBuilding building, Schedule schedule, int units) {
        BoundBuilding past = building.slice(0, units);
        return past.state(device -> {
            ScheduleTrace trace = new ScheduleTrace(past, device, schedule);
            Map<String, Value> values = device.kind().call(device.id(), () -> device.stateAfter(trace));
            requireReadable(trace);
            return values;
        });
    }

    /**
     * At the end of each time unit.
     *
     * @throws PlanningException if a bundle fails, or the schedule lacks a data set
     */
    public static List<State> along(BoundBuilding building, Schedule schedule) {
        Map<String, List<Map<String, Value>>> courses = new HashMap<>();
        for (Device<?, ?> device : building.devices()) {
            if (!device.state(building.horizon()).values().isEmpty()) {
                courses.put(device.id(), device.kind().call(device.id(), () -> course(building, device, schedule)));
            }
        }
        return IntStream.range(0, building.horizon().units())
                .mapToObj(t -> building.state(device -> courses.containsKey(device.id())
                        ? courses.get(device.id()).get(t)
                        : Map.of()))
                .toList();
    }

    // Unit by unit, so that the work grows only in step with the horizon.
    private static List<Map<String, Value>> course(BoundBuilding building, Device<?, ?> device, Schedule schedule) {
        Horizon horizon = building.horizon();
        ScheduleTrace whole = new ScheduleTrace(building, device, schedule);
        Map<String, Series> dataSets = new HashMap<>();
        List<Map<String, Value>> course = new ArrayList<>();
        StateFields fields = device.state(horizon);
        Map<String, Value> values = fields.values();
        for (int t = 0; t < horizon.units(); t++) {
            Horizon unit = horizon.slice(t, 1);
            values = device.slice(horizon, t, 1).with(values, unit).stateAfter(new OneUnit(unit, t, whole, dataSets));
            values.replaceAll((name, value) -> withinRange(fields.parameter(name), value));
            course.add(values);
        }
        requireReadable(whole);
        return course;
    }

    /** A solver's rounding may leave a level a trifle below 0. */
    private static Value withinRange(Parameter parameter, Value value) {
        return value instanceof Value.Amount number
                ? new Value.Amount(Math.max(parameter.bounds().min(), number.amount()))
                : value;
    }

    private static void requireReadable(ScheduleTrace trace) {
        if (!trace.faults().isEmpty()) {
            throw new PlanningException("The state cannot be carried over: " + String.join(" ", trace.faults()), null);
        }
    }

    private record OneUnit(Horizon horizon, int index, Trace whole, Map<String, Series> dataSets) implements Trace {
        @Override
        public Series read(String dataSet, Quantity quantity) {
            return dataSets.computeIfAbsent(dataSet, name -> whole.read(name, quantity))
                    .slice(index, 1);
        }
    }
}
