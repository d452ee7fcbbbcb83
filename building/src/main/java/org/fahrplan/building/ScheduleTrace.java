package org.fahrplan.building;

import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.UnitAttribute;

/** One component's data sets, in standard units. What is missing or unreadable is noted, and read as 0. */
public final class ScheduleTrace implements Trace {
    private final Schedule schedule;
    private final Device<?, ?> device;
    private final BoundBuilding building;
    private final Set<String> faults = new LinkedHashSet<>();

    /** The trace covers the site's horizon; the schedule may be longer. */
    public ScheduleTrace(BoundBuilding building, Device<?, ?> device, Schedule schedule) {
        this.building = building;
        this.device = device;
        this.schedule = schedule;
    }

    @Override
    public Horizon horizon() {
        return building.horizon();
    }

    @Override
    public Series read(String name, Quantity quantity) {
        Schedule.DataSet dataSet = schedule.dataSet(device.id(), name).orElse(null);
        String path = "/" + device.id() + "/" + name;
        if (dataSet == null) {
            faults.add(path + " is missing, but " + device.name() + " needs it.");
            return Series.ZERO;
        }
        Series values = dataSet.values().slice(0, horizon().units());
        for (int t = 0; t < horizon().units(); t++) {
            if (!Double.isFinite(values.at(t))) {
                faults.add(path + " is " + values.at(t) + " at "
                        + horizon().describe(t * horizon().hoursPerUnit()) + ".");
                return Series.ZERO;
            }
        }
        return values.times(factor(path, dataSet.unit(), quantity));
    }

    public boolean has(String name) {
        return schedule.dataSet(device.id(), name).isPresent();
    }

    public Set<String> faults() {
        return faults;
    }

    private double factor(String path, String unit, Quantity quantity) {
        String expected = building.units().symbol(quantity);
        if (unit.isEmpty() || unit.equals(expected) || expected.equals("1") || quantity == TEMPERATURE) {
            return building.units().factor(quantity);
        }
        if (Stream.of(UnitAttribute.values()).anyMatch(kind -> kind.symbols().containsAll(List.of(unit, expected)))) {
            return Units.factor(unit);
        }
        faults.add(path + " has the unit \"" + unit + "\", but should be in " + expected + ".");
        return 1;
    }
}
