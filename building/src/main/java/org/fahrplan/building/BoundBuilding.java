package org.fahrplan.building;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.series.SeriesSummary;
import org.fahrplan.building.state.State;

/**
 * A definition that is bound to a horizon, series and a state: all that the planner needs.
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
        devices.forEach(device -> names.put(device.id(), device.element()));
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
        return with(CarriedState.after(this, schedule, length)).slice(length, horizon.units() - length);
    }

    @Override
    public BoundBuilding window(int length) {
        BoundBuilding first = slice(0, length);
        return first.with(first.horizon, unitsAfter + horizon.units() - length, device -> device);
    }

    /** The state at the horizon's start. */
    public State state() {
        return state(device -> device.state(horizon).values());
    }

    /** The same, as far as it fits another situation of this building. */
    public State stateFor(BoundBuilding other) {
        return state(device ->
                device.state(horizon).valuesFitting(other.device(device.id()).state(other.horizon)));
    }

    State state(Function<Device<?, ?>, Map<String, Value>> values) {
        return new State(devices.stream().collect(Collectors.toMap(Device::id, values)));
    }

    /**
     * The same building with these values in place of its own. This is the one way to change a state. What comes from
     * outside passes {@link ReportedState} first.
     */
    public BoundBuilding with(State state) {
        state.components().keySet().forEach(this::device);
        return with(horizon, unitsAfter, device -> device.with(state.values(device.id()), horizon));
    }

    /**
     * The same building with another target in one component's situation, such as a final level. It is not reviewed again.
     *
     * @param target in standard units
     * @return empty if the component has no such attribute
     */
    public Optional<BoundBuilding> aimingAt(String deviceId, String attribute, double target) {
        return device(deviceId)
                .aimingAt(attribute, target)
                .map(changed -> with(horizon, unitsAfter, device -> device.id().equals(deviceId) ? changed : device));
    }

    /** The same building, as one that was read from these documents. */
    public BoundBuilding readFrom(Documents documents, Optional<Path> schedule) {
        Set<Path> all = new HashSet<>(files);
        all.addAll(List.of(documents.configuration(), documents.situation()));
        return new BoundBuilding(
                id, horizon, unitsAfter, units, emissionPrice, devices, schedule, all, series, warnings);
    }

    private BoundBuilding with(Horizon time, int after, UnaryOperator<Device<?, ?>> change) {
        List<Device<?, ?>> changed = devices.stream().<Device<?, ?>>map(change).toList();
        return new BoundBuilding(id, time, after, units, emissionPrice, changed, scheduleFile, files, series, warnings);
    }

    public Device<?, ?> device(String deviceId) {
        return devices.stream()
                .filter(device -> device.id().equals(deviceId))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no component " + deviceId));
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

    /** A schedule for this building with other data sets, and their objective in its price unit. */
    public Schedule changed(Schedule schedule, double objective, Map<String, Map<String, Schedule.DataSet>> dataSets) {
        return new Schedule(
                horizon, schedule.status(), objective, schedule.bound(), schedule.solver(), units.price(), dataSets);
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
