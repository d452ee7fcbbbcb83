package org.fahrplan.building.follow;

import static org.fahrplan.api.component.Quantity.POWER;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahrplan.api.component.Absorber;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Course;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.form.DataSetNames;

/** One component's data sets while a plan is carried out, and what the component has offered. */
final class ComponentCourse implements Course {

    private final BoundBuilding building;
    private final Device<?, ?> device;
    private final Map<String, Schedule.DataSet> dataSets;
    private final List<Absorber> absorbers = new ArrayList<>();
    private final Set<Carrier> needs = new HashSet<>();
    private final List<Runnable> derivations = new ArrayList<>();

    ComponentCourse(BoundBuilding building, Device<?, ?> device, Schedule plan) {
        this.building = building;
        this.device = device;
        dataSets = new TreeMap<>(plan.components().getOrDefault(device.id(), Map.of()));
        dataSets.keySet().removeIf(name -> device.kindOf(name) == DataSetKind.SHORTFALL);
    }

    @Override
    public Horizon horizon() {
        return building.horizon();
    }

    @Override
    public Series read(String dataSet, Quantity quantity) {
        Schedule.DataSet found = dataSets.get(dataSet);
        if (found == null) {
            throw new IllegalArgumentException("The plan has no data set " + dataSet);
        }
        return found.values().slice(0, horizon().units()).times(building.units().factor(quantity));
    }

    @Override
    public void sets(String dataSet, Quantity quantity, Series values) {
        dataSets.put(dataSet, building.dataSet(quantity, values));
    }

    @Override
    public void derives(String dataSet, Quantity quantity, Supplier<Series> values) {
        derivations.add(() -> sets(dataSet, quantity, device.kind().call(device.id(), values)));
    }

    @Override
    public void absorbs(Absorber absorber) {
        absorbers.add(absorber);
    }

    @Override
    public void needs(Carrier carrier) {
        needs.add(carrier);
    }

    Device<?, ?> device() {
        return device;
    }

    Map<String, Schedule.DataSet> dataSets() {
        return dataSets;
    }

    List<Absorber> absorbers() {
        return absorbers;
    }

    boolean isNeed(Carrier carrier) {
        return needs.contains(carrier);
    }

    void derive() {
        derivations.forEach(Runnable::run);
    }

    /** Writes the power that it gives less what it takes into the ports that it has. */
    void flows(Carrier carrier, Series power) {
        Map.of(carrier.output(), power, carrier.input(), power.times(-1)).forEach((name, values) -> {
            if (dataSets.containsKey(name)) {
                sets(name, POWER, values.map(value -> Math.max(0, value)));
            }
        });
    }

    /** As in a best-effort plan, the input becomes what is really served, and the shortfall stands beside it. */
    void lacks(Carrier carrier, Series power) {
        adds(DataSetNames.shortfall(carrier), power);
        Stream.of(carrier.input(), carrier.share(carrier.input()))
                .filter(dataSets::containsKey)
                .forEach(name -> adds(name, power.times(-1)));
    }

    void adds(String dataSet, Series power) {
        Series before = dataSets.containsKey(dataSet) ? read(dataSet, POWER) : Series.ZERO;
        sets(dataSet, POWER, before.plus(power).map(value -> Math.max(0, value)));
    }
}
