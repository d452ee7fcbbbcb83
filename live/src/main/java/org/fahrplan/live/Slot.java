package org.fahrplan.live;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;
import static org.fahrplan.api.component.Quantity.TIME;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.ValueText;

/** One state attribute of a situation or of one of its rows. */
record Slot(String name, Parameter parameter, Object owner) {
    static final String ON = "isOnAtBegin";
    static final String SINCE = "lastStartStopChangeInHours";

    private static final Set<String> YES = Set.of("true", "1", "on");
    private static final Set<String> NO = Set.of("false", "0", "off");
    private static final Pattern BLANKS = Pattern.compile("\\s+");

    static Map<String, Slot> of(Object situation) {
        Map<String, Slot> slots = new LinkedHashMap<>();
        collect("", situation, slots);
        return slots;
    }

    static Map<String, String> texts(Object situation, Horizon horizon, Units units) {
        Map<String, String> texts = new TreeMap<>();
        of(situation).forEach((name, slot) -> texts.put(name, slot.text(horizon, units)));
        return texts;
    }

    private static void collect(String prefix, Object owner, Map<String, Slot> slots) {
        for (Parameter parameter : Form.of(owner.getClass()).parameters()) {
            String name = prefix + parameter.name();
            if (parameter.kind() == Parameter.Kind.ROW) {
                List<?> rows = parameter.items(owner);
                for (int i = 0; i < rows.size(); i++) {
                    collect(name + "[" + (i + 1) + "].", rows.get(i), slots);
                }
            } else if (parameter.kind() == Parameter.Kind.ATTRIBUTE
                    && parameter.declared().state()) {
                slots.put(name, new Slot(name, parameter, owner));
            }
        }
    }

    /** What a sensor would call it; empty if it has no such name. */
    String alias() {
        if (name.equals(ON)) {
            return "on";
        }
        if (parameter.quantity() == TEMPERATURE) {
            return "temperature";
        }
        return parameter.quantity() == ENERGY && name.endsWith("Level") ? "level" : "";
    }

    String unit(Units units) {
        boolean number = !parameter.isFlag() && !parameter.isText() && parameter.quantity() != TIME;
        return number ? units.symbol(parameter.quantity()) : "";
    }

    boolean hasDefault() {
        return !parameter.required()
                && parameter
                        .items(owner)
                        .equals(parameter.items(Form.of(owner.getClass()).blank()));
    }

    String text(Horizon horizon, Units units) {
        return parameter.items(owner).stream()
                .map(item -> item instanceof Double number ? text(number, horizon, units) : item.toString())
                .collect(Collectors.joining(" "));
    }

    private String text(double number, Horizon horizon, Units units) {
        if (parameter.quantity() == TIME) {
            return horizon.iso(number);
        }
        // A solver's rounding may leave a level a trifle below 0.
        double bounded = Math.max(parameter.bounds().min(), number);
        return Double.toString(bounded / units.factor(parameter.quantity()) + 0.0);
    }

    /** Sets it, or throws an {@link IllegalArgumentException} whose message is for the user. */
    void set(String text, Horizon horizon, Units units) {
        if (parameter.list()) {
            parameter.set(
                    owner,
                    BLANKS.splitAsStream(text)
                            .filter(item -> !item.isEmpty())
                            .map(item -> parse(item, horizon, units))
                            .collect(Collectors.toCollection(ArrayList::new)));
        } else if (text.isEmpty() && !parameter.required() && !parameter.type().isPrimitive()) {
            parameter.set(owner, null);
        } else {
            parameter.set(owner, parse(text, horizon, units));
        }
    }

    private Object parse(String text, Horizon horizon, Units units) {
        if (parameter.isFlag()) {
            String word = text.toLowerCase(Locale.ROOT);
            if (!YES.contains(word) && !NO.contains(word)) {
                throw refuse(text, "must be true or false, on or off, 1 or 0.");
            }
            return YES.contains(word);
        }
        if (parameter.quantity() == TIME) {
            return Duration.between(horizon.start(), time(text, horizon)).toMillis() / 3.6e6;
        }
        Optional<String> fault = ValueText.fault(parameter, text);
        if (fault.isPresent()) {
            throw refuse(text, fault.get());
        }
        if (parameter.isText()) {
            return text;
        }
        if (parameter.isWhole()) {
            return Integer.valueOf(text);
        }
        return Double.parseDouble(text) * units.factor(parameter.quantity());
    }

    private ZonedDateTime time(String text, Horizon horizon) {
        try {
            return ZonedDateTime.parse(
                    text,
                    DateTimeFormatter.ISO_DATE_TIME.withZone(horizon.start().getZone()));
        } catch (DateTimeParseException e) {
            throw refuse(text, "is no ISO 8601 time. Write it as in 2025-01-15T07:30:00+01:00.");
        }
    }

    private IllegalArgumentException refuse(String text, String why) {
        return new IllegalArgumentException(name + "=" + Spelling.quote(text) + " " + why);
    }
}
