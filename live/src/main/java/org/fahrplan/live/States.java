package org.fahrplan.live;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.ScheduleTrace;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;

/** The service for state. It knows the attributes only from their declarations. */
public final class States {
    public List<StateAttribute> attributes(Building building, String component) {
        if (!building.components().containsKey(component)) {
            return List.of();
        }
        Collection<Slot> slots = Slot.of(
                        ((BoundBuilding) building).device(component).situation())
                .values();
        List<String> aliases = slots.stream().map(Slot::alias).toList();
        return slots.stream()
                .map(slot -> new StateAttribute(
                        slot.name(),
                        Collections.frequency(aliases, slot.alias()) == 1 ? slot.alias() : "",
                        slot.unit(building.units()),
                        Param.Meaning.NONE))
                .toList();
    }

    public Map<String, Map<String, String>> read(Building building) {
        Map<String, Map<String, String>> state = new TreeMap<>();
        for (Device<?, ?> device : stateful((BoundBuilding) building)) {
            state.put(device.id(), Slot.texts(device.situation(), building.horizon(), building.units()));
        }
        return state;
    }

    public Map<String, Map<String, String>> stated(Building building) {
        Map<String, Map<String, String>> state = read(building);
        state.forEach((id, texts) -> {
            Map<String, Slot> slots =
                    Slot.of(((BoundBuilding) building).device(id).situation());
            // A time since the last change says nothing without the flag, even if that is the default.
            boolean timed = !texts.getOrDefault(Slot.SINCE, "").isEmpty();
            slots.forEach((name, slot) -> {
                if (slot.hasDefault() && !(timed && name.equals(Slot.ON))) {
                    texts.remove(name);
                }
            });
        });
        return state;
    }

    public List<Map<String, Map<String, String>>> along(Building building, Schedule schedule) {
        BoundBuilding site = (BoundBuilding) building;
        List<Map<String, Map<String, String>>> states = new ArrayList<>();
        for (int t = 0; t < site.horizon().units(); t++) {
            states.add(new TreeMap<>());
        }
        for (Device<?, ?> device : stateful(site)) {
            List<Map<String, String>> own = device.kind().call(device.id(), () -> follow(site, device, schedule));
            for (int t = 0; t < own.size(); t++) {
                states.get(t).put(device.id(), own.get(t));
            }
        }
        return states;
    }

    // Unit by unit, so that the work grows only in step with the horizon.
    private static <C, S> List<Map<String, String>> follow(BoundBuilding site, Device<C, S> device, Schedule schedule) {
        ScheduleTrace whole = new ScheduleTrace(site, device, schedule);
        Map<String, Series> dataSets = new HashMap<>();
        List<Map<String, String>> states = new ArrayList<>();
        Map<String, String> state = Slot.texts(device.situation(), site.horizon(), site.units());
        for (int t = 0; t < site.horizon().units(); t++) {
            Horizon unit = site.horizon().slice(t, 1);
            Device<C, S> then = device.slice(site.horizon(), t, 1);
            for (Slot slot : Slot.of(then.situation()).values()) {
                slot.set(state.getOrDefault(slot.name(), ""), unit, site.units());
            }
            device.kind().type().carryOver(then.config(), then.situation(), new OneUnit(unit, t, whole, dataSets));
            state = Slot.texts(then.situation(), unit, site.units());
            states.add(state);
        }
        if (!whole.faults().isEmpty()) {
            throw new PlanningException("The state cannot be carried over: " + String.join(" ", whole.faults()), null);
        }
        return states;
    }

    private record OneUnit(Horizon horizon, int index, Trace whole, Map<String, Series> dataSets) implements Trace {
        @Override
        public Series read(String dataSet, Quantity quantity) {
            return dataSets.computeIfAbsent(dataSet, name -> whole.read(name, quantity))
                    .slice(index, 1);
        }
    }

    public Building with(Building building, String component, Map<String, String> values, Units units)
            throws InputException {
        BoundBuilding site = (BoundBuilding) building;
        if (!site.components().containsKey(component)) {
            throw new InputException("There is no component " + Spelling.quote(component) + ". The ids are: "
                    + Spelling.list(site.components().keySet()));
        }
        Device<?, ?> changed = new Change<>(site.device(component), site.horizon(), units).to(values);
        return site.with(State.of(component, changed.state(site.horizon()).values()));
    }

    private static List<Device<?, ?>> stateful(BoundBuilding site) {
        return site.devices().stream()
                .filter(device -> !Slot.of(device.situation()).isEmpty())
                .toList();
    }
}
