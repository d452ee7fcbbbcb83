package org.fahrplan.series;

import java.util.List;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.UnstampedSeries;

/** The numbers in a series element's text. */
final class InlineValues {
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)nan|[+-]?inf(?:inity)?");

    private InlineValues() {}

    static UnstampedSeries parse(String text) throws InputException {
        List<String> words =
                SPACE.splitAsStream(text).filter(word -> !word.isEmpty()).toList();
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            String word = words.get(i);
            if (DECIMAL.matcher(word).matches()) {
                values[i] = Double.parseDouble(word);
            } else if (NOT_FINITE.matcher(word).matches()) {
                values[i] = Double.NaN;
            } else {
                throw new InputException("Inline value " + (i + 1) + " is " + Wording.quote(word)
                        + ", which is no number. Write decimals with a point, and spaces between the values.");
            }
        }
        return new UnstampedSeries("The inline series", values.length, i -> values[i], null);
    }
}
