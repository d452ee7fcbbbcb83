package org.fahrplan.live;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.building.form.Value;

/**
 * A state's value in JSON, and back. A time, and a number that is not finite, is a string.
 * A text is {@code {"text": ...}}, so that it is never taken for one of those.
 */
final class ValueJson {
    private static final Set<String> NOT_FINITE = Set.of("Infinity", "-Infinity", "NaN");

    private ValueJson() {}

    static Object of(double number) {
        return Double.isFinite(number) ? (Object) number : Double.toString(number);
    }

    static Object of(Value value) {
        if (value instanceof Value.Amount number) {
            return of(number.amount());
        }
        if (value instanceof Value.Flag flag) {
            return flag.on();
        }
        if (value instanceof Value.Moment moment) {
            return moment.time().toString();
        }
        // A text is a record with that one field.
        return value instanceof Value.Text
                ? value
                : value.items().stream().map(ValueJson::of).toList();
    }

    static double number(Object json) {
        return Double.parseDouble(json.toString());
    }

    static Value value(Object json) {
        if (json instanceof Boolean on) {
            return new Value.Flag(on);
        }
        if (json instanceof List<?> items) {
            return Value.of(items.stream().map(ValueJson::value).toList());
        }
        if (json instanceof Map<?, ?> fields && fields.get("text") instanceof String text) {
            return new Value.Text(text);
        }
        return json instanceof String time && !NOT_FINITE.contains(time)
                ? new Value.Moment(Instant.parse(time))
                : new Value.Amount(number(json));
    }
}
