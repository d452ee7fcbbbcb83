package org.fahrplan.building.form;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;

/** Reads an attribute's value from text, as documents and sensors state it. */
public final class ValueText {
    /** Solvers cannot compute with larger numbers, and no building has them. */
    public static final double LARGEST = 1e12;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");

    private ValueText() {}

    /**
     * Reads one value, or those of a list.
     *
     * @param time reads a time stamp, or refuses it as this method does
     * @throws IllegalArgumentException with what is wrong, in a sentence for the user
     */
    public static Value parse(Parameter attribute, String text, Units units, Function<String, Instant> time) {
        Stream<String> items =
                attribute.list() ? BLANKS.splitAsStream(text).filter(item -> !item.isEmpty()) : Stream.of(text);
        return Value.of(items.map(
                        item -> attribute.isTime() ? new Value.Moment(time.apply(item)) : item(attribute, item, units))
                .toList());
    }

    /** The text that {@link #parse} reads as this value. Times are written in the zone of the horizon. */
    public static String format(Parameter attribute, Value value, Units units, Horizon horizon) {
        if (value instanceof Value.Amount number) {
            if (!Double.isFinite(number.amount())) {
                return Double.toString(number.amount());
            }
            double factor = attribute.isWhole() ? 1 : units.factor(attribute.quantity());
            // Dividing may leave digits that the user never wrote.
            BigDecimal rounded = new BigDecimal(number.amount() / factor, new MathContext(15));
            BigDecimal exact = rounded.doubleValue() * factor == number.amount()
                    ? rounded
                    : BigDecimal.valueOf(number.amount() / factor);
            return exact.stripTrailingZeros().toPlainString();
        }
        if (value instanceof Value.Moment moment) {
            return new Horizon(1, 1, moment.time().atZone(horizon.start().getZone()), horizon.zoned()).iso(0);
        }
        if (value instanceof Value.Several several) {
            return several.items().stream()
                    .map(item -> format(attribute, item, units, horizon))
                    .collect(Collectors.joining(" "));
        }
        return value instanceof Value.Flag flag ? String.valueOf(flag.on()) : ((Value.Text) value).text();
    }

    /** Refuses, as {@link #parse} would, a number or a text that no document could state. */
    public static void require(Parameter attribute, Value value, Units units, Horizon horizon) {
        for (Value item : value.items()) {
            if (item instanceof Value.Amount
                    ? attribute.isAmount()
                    : item instanceof Value.Text && attribute.isText()) {
                item(attribute, format(attribute, item, units, horizon), units);
            }
        }
    }

    /** The failure of {@link #parse}. */
    public static IllegalArgumentException refuse(String attribute, String text, String why) {
        return new IllegalArgumentException(attribute + "=" + Spelling.quote(text) + " " + why);
    }

    private static Value item(Parameter attribute, String text, Units units) {
        fault(attribute, text).ifPresent(why -> {
            throw refuse(attribute.name(), text, why);
        });
        if (attribute.isText()) {
            return new Value.Text(attribute.declared().circuit() ? Spelling.composed(text) : text);
        }
        if (attribute.isFlag()) {
            return new Value.Flag(text.equals("true") || text.equals("1"));
        }
        return new Value.Amount(
                Double.parseDouble(text) * (attribute.isWhole() ? 1 : units.factor(attribute.quantity())));
    }

    /** What is wrong with a text that is no time stamp. */
    public static Optional<String> fault(Parameter parameter, String text) {
        if (parameter.isText()) {
            if (parameter.declared().circuit() && !Spelling.fitsSchedule(text)) {
                return Optional.of("cannot be part of a data set's name. " + Spelling.NAME_RULE);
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
}
