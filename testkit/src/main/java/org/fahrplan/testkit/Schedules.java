package org.fahrplan.testkit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Schedule;

/** Looks into schedules, and makes changed copies of them, to see what the replay says. */
public final class Schedules {
    private Schedules() {}

    /** A schedule for this building with no data sets, and no stated cost. */
    public static Schedule blank(Building building) {
        double unknown = Double.NaN;
        return new Schedule(
                building.horizon(), "", unknown, unknown, "", building.units().price(), Map.of());
    }

    /** The end of a schedule, for the building that {@link Building#after} gave. It states no cost. */
    public static Schedule rest(Schedule schedule, Building after) {
        int units = schedule.horizon().units();
        int cut = units - after.horizon().units();
        Schedule rest = blank(after);
        for (var component : schedule.components().entrySet()) {
            for (String dataSet : component.getValue().keySet()) {
                double[] values = values(schedule, component.getKey(), dataSet);
                rest = with(rest, component.getKey(), dataSet, Arrays.copyOfRange(values, cut, units));
            }
        }
        return rest;
    }

    /** The values of a data set. */
    public static double[] values(Schedule schedule, String id, String dataSet) {
        return schedule.dataSet(id, dataSet)
                .orElseThrow(() -> new AssertionError("There is no data set /" + id + "/" + dataSet))
                .values()
                .toArray(schedule.horizon().units());
    }

    /** A copy in which one data set has these values, in the building's units. */
    public static Schedule with(Schedule schedule, String id, String dataSet, double... values) {
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>(schedule.components());
        Map<String, Schedule.DataSet> sets = new HashMap<>(components.getOrDefault(id, Map.of()));
        sets.put(dataSet, new Schedule.DataSet("", Series.of(values)));
        components.put(id, sets);
        return new Schedule(
                schedule.horizon(),
                schedule.status(),
                schedule.objective(),
                schedule.bound(),
                schedule.solver(),
                schedule.priceUnit(),
                components);
    }
}
