package org.fahrplan.building;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateFields;

/** Makes state that comes from outside, as from a sensor or a file, fit for {@link BoundBuilding#with}. */
public final class ReportedState {
    private static final Set<String> YES = Set.of("true", "1", "on");
    private static final Set<String> NO = Set.of("false", "0", "off");

    private ReportedState() {}

    /**
     * Reads a value as a document would state it. A flag may also be on or off, and a time need have no offset.
     *
     * @param units those that the text is in
     * @throws InputException if there is no such component or attribute, or the value is not one that it allows
     */
    public static Value parse(BoundBuilding building, String id, String attribute, String text, Units units)
            throws InputException {
        Device<?, ?> device = device(building, id);
        try {
            Parameter parameter = device.state(building.horizon()).parameter(attribute);
            ZoneId zone = building.horizon().start().getZone();
            return parameter.isFlag()
                    ? flag(attribute, text)
                    : ValueText.parse(parameter, text, units, stamp -> time(attribute, stamp, zone));
        } catch (IllegalArgumentException e) {
            throw new InputException(device.name() + ": " + e.getMessage());
        }
    }

    /**
     * The same values, with all that follows from them: a plant that is thereby switched on or off has just been so,
     * unless they also say for how long.
     *
     * @throws InputException if they do not fit the building, or a component's review refuses them
     */
    public static State complete(BoundBuilding building, State reported) throws InputException {
        Horizon horizon = building.horizon();
        Map<String, Map<String, Value>> completed = new HashMap<>();
        for (Map.Entry<String, Map<String, Value>> component :
                reported.components().entrySet()) {
            Device<?, ?> device = device(building, component.getKey());
            Map<String, Value> values = new TreeMap<>(component.getValue());
            List<String> errors = new ArrayList<>();
            try {
                StateFields fields = device.state(horizon);
                values.replaceAll((name, value) -> fitted(fields.parameter(name), value, building.units(), horizon));
                consequences(device, values, horizon).forEach(values::putIfAbsent);
                Device<?, ?> changed = device.with(values, horizon);
                changed.review(new StateReview(horizon, building.units(), changed.state(horizon), errors));
            } catch (IllegalArgumentException e) {
                errors.add(String.valueOf(e.getMessage()));
            }
            if (!errors.isEmpty()) {
                throw new InputException(errors.stream()
                        .map(error -> device.name() + ": " + error)
                        .toList());
            }
            completed.put(device.id(), values);
        }
        return new State(completed);
    }

    /** A saved value may be of an earlier plug-in, and a text that 1.0.0 saved may look like a flag or a time. */
    private static Value fitted(Parameter parameter, Value value, Units units, Horizon horizon) {
        boolean text = parameter.isText() && !value.items().isEmpty();
        Value fitted = text ? new Value.Text(ValueText.format(parameter, value, units, horizon)) : value;
        // A component may clear a text, though no document could state an empty one.
        if (!fitted.equals(new Value.Text(""))) {
            ValueText.require(parameter, fitted, units, horizon);
        }
        return fitted;
    }

    /** The component of this id, or an error that lists the ids. */
    public static Device<?, ?> device(BoundBuilding building, String id) throws InputException {
        Set<String> ids = building.components().keySet();
        if (!ids.contains(id)) {
            throw new InputException(
                    "There is no component " + Spelling.quote(id) + ". The ids are: " + Spelling.list(ids));
        }
        return building.device(id);
    }

    // Only the component knows what else a switch changes: it is whatever a unit with it and one without differ in.
    private static Map<String, Value> consequences(Device<?, ?> device, Map<String, Value> given, Horizon horizon) {
        StateFields before = device.state(horizon);
        String name = before.declared(Param.Meaning.SWITCH).orElse("");
        Optional<String> since = before.declared(Param.Meaning.TIME_SINCE_SWITCH);
        if (!(given.get(name) instanceof Value.Flag flag)
                || flag.equals(before.values().get(name))
                || since.filter(given::containsKey).isPresent()) {
            return Map.of();
        }
        Map<String, Value> changes = afterOneUnit(device, horizon, flag.on());
        changes.entrySet().removeAll(afterOneUnit(device, horizon, !flag.on()).entrySet());
        since.ifPresent(hours -> changes.put(hours, new Value.Amount(0)));
        return changes;
    }

    private static Map<String, Value> afterOneUnit(Device<?, ?> device, Horizon horizon, boolean on) {
        Trace unit = new Idle(horizon.slice(0, 1), device.switchDataSet(), on);
        return device.kind().call(device.id(), () -> device.stateAfter(unit));
    }

    private static Value flag(String attribute, String text) {
        String word = text.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw ValueText.refuse(attribute, text, "must be true or false, on or off, 1 or 0.");
        }
        return new Value.Flag(YES.contains(word));
    }

    private static Instant time(String attribute, String text, ZoneId zone) {
        try {
            return ZonedDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME.withZone(zone))
                    .toInstant();
        } catch (DateTimeParseException e) {
            throw ValueText.refuse(attribute, text, "is no ISO 8601 time. Write it as in 2025-01-15T07:30:00+01:00.");
        }
    }

    /** A past in which nothing flows. */
    private record Idle(Horizon horizon, String switchDataSet, boolean on) implements Trace {
        @Override
        public Series read(String dataSet, Quantity quantity) {
            return Series.constant(on && dataSet.equals(switchDataSet) ? 1 : 0);
        }
    }

    /** Takes only the errors in what holds state: the rest was reviewed when the building was bound. */
    private record StateReview(Horizon horizon, Units units, StateFields state, List<String> errors) implements Review {
        @Override
        public void error(Object where, String message) {
            if (state.liesIn(where)) {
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
