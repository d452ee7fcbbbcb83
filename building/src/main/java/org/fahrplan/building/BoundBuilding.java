package org.fahrplan.building;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesSummary;

/**
 * A building with all that the planner needs of it.
 *
 * @param unitsAfter how many units follow the horizon, to be planned later
 * @param emissionPrice in ct per kg
 * @param devices in the order of their ids, so that the order in which bundles arrived cannot change a model
 */
public record BoundBuilding(
        String id,
        Horizon horizon,
        int unitsAfter,
        Units units,
        double emissionPrice,
        List<Device<?, ?>> devices,
        Optional<Path> scheduleFile,
        Set<Path> files,
        List<SeriesSummary> series,
        List<String> warnings)
        implements Building {
    public BoundBuilding {
        devices = List.copyOf(devices);
        files = Set.copyOf(files);
        series = List.copyOf(series);
        warnings = List.copyOf(warnings);
    }

    /** Every {@link Building} is one of these, since only we implement that interface. */
    public static BoundBuilding of(Building building) {
        return (BoundBuilding) building;
    }

    /** What each component is to rule-based control, by id; an empty list if it does not say. */
    public SortedMap<String, List<Role>> roles() {
        SortedMap<String, List<Role>> roles = new TreeMap<>();
        devices.forEach(device -> roles.put(device.id(), device.roles(horizon)));
        return roles;
    }

    @Override
    public SortedMap<String, String> components() {
        SortedMap<String, String> names = new TreeMap<>();
        devices.forEach(
                device -> names.put(device.id(), device.kind().element().name().getLocalPart()));
        return names;
    }

    @Override
    public BoundBuilding slice(int from, int length) {
        if (from < 0 || length < 1 || from + length > horizon.units()) {
            throw new IllegalArgumentException(
                    length + " units from unit " + from + " do not fit in " + horizon.units());
        }
        return with(horizon.slice(from, length), unitsAfter, device -> device.slice(horizon, from, length));
    }

    @Override
    public BoundBuilding after(Schedule schedule, int length) {
        BoundBuilding past = slice(0, length);
        return with(horizon, unitsAfter, device -> {
                    ScheduleTrace trace = new ScheduleTrace(past, device, schedule);
                    Device<?, ?> next = device.after(trace);
                    if (!trace.faults().isEmpty()) {
                        throw new PlanningException(
                                "The state cannot be carried over: " + String.join(" ", trace.faults()), null);
                    }
                    return next;
                })
                .slice(length, horizon.units() - length);
    }

    @Override
    public BoundBuilding window(int length) {
        BoundBuilding first = slice(0, length);
        return first.with(first.horizon, unitsAfter + horizon.units() - length, device -> device);
    }

    public BoundBuilding withDevices(UnaryOperator<Device<?, ?>> change) {
        return with(horizon, unitsAfter, change);
    }

    private BoundBuilding with(Horizon time, int after, UnaryOperator<Device<?, ?>> change) {
        List<Device<?, ?>> changed = devices.stream().<Device<?, ?>>map(change).toList();
        return new BoundBuilding(id, time, after, units, emissionPrice, changed, scheduleFile, files, series, warnings);
    }

    public Device<?, ?> device(String deviceId) {
        return devices.stream()
                .filter(device -> device.id().equals(deviceId))
                .findFirst()
                .orElseThrow();
    }

    /** A schedule for this building. Objective and bound are given in ct. */
    public Schedule schedule(
            Status status,
            double objective,
            double bound,
            String solver,
            Map<String, Map<String, Schedule.DataSet>> dataSets) {
        double factor = units.factor(PRICE);
        return new Schedule(
                horizon, status.word(), objective / factor, bound / factor, solver, units.price(), dataSets);
    }

    /** Values in standard units, as a data set in the building's. */
    public Schedule.DataSet dataSet(Quantity quantity, Series values) {
        double factor = units.factor(quantity);
        return new Schedule.DataSet(units.symbol(quantity), Series.of(horizon.units(), t -> values.at(t) / factor));
    }

    /** Values that may break rules, as a schedule that is only there to be replayed. */
    public Schedule draft(Map<String, Map<String, Schedule.DataSet>> dataSets) {
        return schedule(Status.INFEASIBLE, Double.NaN, Double.NaN, "", dataSets);
    }
}
