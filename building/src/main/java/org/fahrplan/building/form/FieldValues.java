package org.fahrplan.building.form;

import static org.fahrplan.api.component.Quantity.TIME;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;

/** Moves values into and out of the fields of a component's types, where a time is the hours since the horizon's start. */
public final class FieldValues {
    private static final double MILLIS_PER_HOUR = 3.6e6;

    private FieldValues() {}

    public static Value get(Parameter attribute, Object owner, Horizon horizon) {
        return Value.of(attribute.items(owner).stream()
                .map(item -> value(attribute, item, horizon))
                .toList());
    }

    /** Throws an {@link IllegalArgumentException} for the user if the attribute cannot hold such a value. */
    public static void set(Parameter attribute, Object owner, Value value, Horizon horizon) {
        List<Object> items = new ArrayList<>();
        value.items().forEach(item -> items.add(field(attribute, item, horizon)));
        boolean optional = !attribute.type().isPrimitive();
        if (!attribute.list() && (items.size() > 1 || (items.isEmpty() && !optional))) {
            throw new IllegalArgumentException(attribute.name() + " needs one value, not " + items.size() + ".");
        }
        attribute.setItems(owner, items);
    }

    /** Sets each of these attributes, by its name; refused as by {@link #set}, and if the type has no such attribute. */
    public static void setAll(Form form, Object owner, Map<String, Value> values, Horizon horizon) {
        values.forEach((name, value) -> set(form.attribute(name), owner, value, horizon));
    }

    /** Keeps a time on its millisecond, so that rounding does not add up from plan to plan. */
    public static double steady(double hours) {
        double whole = Math.rint(hours * MILLIS_PER_HOUR) / MILLIS_PER_HOUR;
        return Math.abs(whole - hours) < 1e-10 ? whole : hours;
    }

    private static Value value(Parameter attribute, Object field, Horizon horizon) {
        if (!(field instanceof Number number)) {
            return field instanceof Boolean on ? new Value.Flag(on) : new Value.Text(field.toString());
        }
        if (attribute.quantity() != TIME || isNever(number.doubleValue())) {
            return new Value.Amount(number.doubleValue() + 0.0);
        }
        double hours = steady(number.doubleValue());
        double rest = hours - Math.round(hours * MILLIS_PER_HOUR) / MILLIS_PER_HOUR;
        return new Value.Moment(horizon.time(hours).toInstant().plusNanos(Math.round(rest * MILLIS_PER_HOUR * 1e6)));
    }

    /** A component may mark a time as "never" by a number that is no moment, such as NaN. That stays a number. */
    private static boolean isNever(double hours) {
        return !(Math.abs(hours) < 1e9);
    }

    private static Object field(Parameter attribute, Value value, Horizon horizon) {
        if (attribute.isFlag() && value instanceof Value.Flag flag) {
            return flag.on();
        }
        if (attribute.isText() && value instanceof Value.Text text) {
            return text.text();
        }
        if (attribute.isTime() && value instanceof Value.Moment moment) {
            Duration since = Duration.between(horizon.start().toInstant(), moment.time());
            return (since.getSeconds() * 1e3 + since.getNano() / 1e6) / MILLIS_PER_HOUR;
        }
        if (value instanceof Value.Amount number
                && (attribute.isTime() ? isNever(number.amount()) : attribute.isAmount())) {
            return attribute.isWhole() ? (Object) (int) Math.round(number.amount()) : (Object) number.amount();
        }
        throw new IllegalArgumentException(attribute.name() + " takes another kind of value.");
    }
}
