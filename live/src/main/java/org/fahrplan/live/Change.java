package org.fahrplan.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Switching;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.Spelling;

/** Replaces state in a copy of one component's situation. For one use. */
final class Change<C, S> {
    private final Device<C, S> device;
    private final Horizon horizon;
    private final Units units;
    private final Device<C, S> copy;
    private final Map<String, Slot> slots;
    private final List<String> errors = new ArrayList<>();

    Change(Device<C, S> device, Horizon horizon, Units units) {
        this.device = device;
        this.horizon = horizon;
        this.units = units;
        copy = device.slice(horizon, 0, horizon.units());
        slots = Slot.of(copy.situation());
    }

    Device<C, S> to(Map<String, String> values) throws InputException {
        values.forEach(this::set);
        if (errors.isEmpty()) {
            device.kind().call(device.id(), () -> {
                if (device.situation() instanceof Switching.Situation before
                        && copy.situation() instanceof Switching.Situation after
                        && before.isOnAtBegin != after.isOnAtBegin
                        && !values.containsKey(Slot.SINCE)) {
                    switchNow(after.isOnAtBegin, values.keySet());
                }
                device.kind().type().review(copy.config(), copy.situation(), new OfState());
                return true;
            });
        }
        if (!errors.isEmpty()) {
            throw new InputException(
                    errors.stream().map(error -> device.name() + ": " + error).toList());
        }
        return copy;
    }

    private void set(String name, String text) {
        Slot slot = slots.get(name);
        if (slot == null) {
            errors.add("has no state " + Spelling.quote(name) + ".");
            return;
        }
        try {
            slot.set(text, horizon, units);
        } catch (IllegalArgumentException e) {
            errors.add(String.valueOf(e.getMessage()));
        }
    }

    // Only the component knows what else a switch changes: it is whatever a unit with it and one without differ in.
    private void switchNow(boolean on, Set<String> given) {
        Map<String, String> without = afterOneUnit(!on);
        afterOneUnit(on).forEach((name, text) -> {
            if (!given.contains(name) && !text.equals(without.get(name))) {
                set(name, text);
            }
        });
        set(Slot.SINCE, "0");
    }

    private Map<String, String> afterOneUnit(boolean on) {
        Device<C, S> trial = device.slice(horizon, 0, 1);
        device.kind().type().carryOver(trial.config(), trial.situation(), new Idle(horizon.slice(0, 1), on));
        return Slot.texts(trial.situation(), horizon, units);
    }

    private record Idle(Horizon horizon, boolean on) implements Trace {
        @Override
        public Series read(String dataSet, Quantity quantity) {
            return Series.constant(on && dataSet.equals("on") ? 1 : 0);
        }
    }

    /** Takes only the errors in what holds state: the rest was reviewed when it was read. */
    private final class OfState implements Review {
        @Override
        public Horizon horizon() {
            return horizon;
        }

        @Override
        public void error(Object where, String message) {
            if (slots.values().stream().anyMatch(slot -> slot.owner().equals(where))) {
                errors.add(message);
            }
        }

        @Override
        public void warning(Object where, String message) {
            // A measured state may well be odd.
        }

        @Override
        public String format(double value, Quantity quantity) {
            return units.format(value, quantity);
        }
    }
}
