package org.fahrplan.building.form;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.Units;

/** An attribute's value as text. */
public final class ValueText {
    /** Solvers cannot compute with larger numbers, and no building has them. */
    public static final double LARGEST = 1e12;

    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d{1,9}");

    private ValueText() {}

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
