package org.fahrplan.core.read;

import static org.fahrplan.api.component.Quantity.TIME;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.core.form.Bounds;
import org.fahrplan.core.form.Parameter;
import org.fahrplan.core.form.Roots;
import org.jspecify.annotations.Nullable;

/** Checks an attribute's text, and writes it again in standard units for JAXB. */
public final class AttributeValues {
    /** Solvers cannot compute with larger numbers, and no building has them. */
    static final double LARGEST = 1e12;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");

    private AttributeValues() {}

    /** Empty if the value is wrong, which is then reported, or if it is a time stamp and the horizon is unknown. */
    static Optional<String> standard(
            Place place, Parameter parameter, String text, Units units, @Nullable Horizon horizon) {
        if (!parameter.list()) {
            return single(place, parameter, text, units, horizon);
        }
        StringJoiner items = new StringJoiner(" ");
        Pattern.compile("\\s+")
                .splitAsStream(text)
                .filter(item -> !item.isEmpty())
                .forEach(item -> single(place, parameter, item, units, horizon).ifPresent(items::add));
        return Optional.of(items.toString());
    }

    private static Optional<String> single(
            Place place, Parameter parameter, String text, Units units, @Nullable Horizon horizon) {
        if (parameter.quantity() == TIME) {
            return horizon == null ? Optional.empty() : hoursSinceStart(place, parameter.name(), text, horizon);
        }
        Optional<String> fault = fault(parameter, text);
        if (fault.isPresent()) {
            place.error(parameter.name(), parameter.name() + "=" + Spelling.quote(text) + " " + fault.get());
            return Optional.empty();
        }
        if (parameter.isText() || parameter.isFlag() || parameter.isWhole()) {
            return Optional.of(parameter.declared().circuit() ? Spelling.composed(text) : text);
        }
        return Optional.of(Double.toString(Double.parseDouble(text) * units.factor(parameter.quantity())));
    }

    /** What is wrong with a text that is no time stamp. */
    public static Optional<String> fault(Parameter parameter, String text) {
        if (parameter.isText()) {
            if (parameter.declared().circuit() && !ComponentIndex.fitsSchedule(text)) {
                return Optional.of("cannot be part of a data set's name. " + ComponentIndex.NAME_RULE);
            }
            return text.isEmpty() ? Optional.of("is empty.") : Optional.empty();
        }
        if (parameter.isFlag()) {
            return Set.of("true", "false", "1", "0").contains(text)
                    ? Optional.empty()
                    : Optional.of("must be true or false.");
        }
        if (!DECIMAL.matcher(text).matches()) {
            if (text.endsWith("%") && parameter.bounds().max() == 1) {
                return Optional.of("is not a number. It is a share, not per cent: write 95 % as 0.95.");
            }
            boolean comma = DECIMAL.matcher(text.replace(',', '.')).matches();
            return Optional.of("is not a number. "
                    + (comma
                            ? "Write a decimal point, and no thousands marks."
                            : "Write a finite number, without its unit."));
        }
        if (parameter.isWhole() && !WHOLE.matcher(text).matches()) {
            return Optional.of("must be a whole number of at most nine digits.");
        }
        double value = Double.parseDouble(text);
        Bounds bounds = parameter.bounds();
        if (!bounds.contains(value)) {
            boolean perCent = bounds.max() == 1 && value > 1 && value <= 100;
            return Optional.of("must be " + bounds + "."
                    + (perCent ? " It is a share, not per cent: did you mean " + Units.number(value / 100) + "?" : ""));
        }
        return Math.abs(value) > LARGEST ? Optional.of("is beyond the limit of 1e12.") : Optional.empty();
    }

    private static Optional<String> hoursSinceStart(Place place, String name, String text, Horizon horizon) {
        if (!horizon.zoned() && Stamps.hasOffset(text)) {
            place.error(
                    name,
                    name + "=" + Spelling.quote(text) + " has an offset, but the situation's start has none."
                            + " Set timeZone on " + Roots.SITUATION + ".");
            return Optional.empty();
        }
        return Stamps.read(place, name, text, horizon.start().getZone())
                .map(time ->
                        Double.toString(Duration.between(horizon.start(), time).toMillis() / 3.6e6));
    }
}
