package org.fahrplan.series.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.Conversion;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them. Which mark is the decimal one is decided for a whole column, never for a cell. */
public final class Numbers {
    private static final String EURO = "€";
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|-+|\\.+|\\?|n/?[ae]|n\\.[av]\\.|k\\.a\\.|null|none|nil|<na>|[+-]?(?:nan|inf|infinity|∞)|#[\\p{L}/0]+[!?]?");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*\\d) ?([\\p{L}€°%][\\p{L}€°/ ]*)");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    private Numbers() {}

    /** A decimal separator. */
    public enum Mark {
        POINT('.', ','),
        COMMA(',', '.');

        private final char decimal;
        private final Pattern form;
        private final Pattern grouping;

        Mark(char decimal, char group) {
            this.decimal = decimal;
            String groups = "[" + group + " '\u2019]";
            this.grouping = Pattern.compile(groups);
            this.form = Pattern.compile("[+-]?(?:(?:[1-9]\\d{0,2}(?:" + groups + "\\d{3})++|\\d++)(?:[" + decimal
                    + "]\\d*+)?|[" + decimal + "]\\d++)(?:[eE][+-]?\\d++)?");
        }

        /** The one that the attribute decimalSeparator names. */
        public static @Nullable Mark of(@Nullable String text) throws InputException {
            if (text == null) {
                return null;
            }
            return switch (text.strip()) {
                case "." -> POINT;
                case "," -> COMMA;
                default ->
                    throw new InputException(
                            "decimalSeparator is " + Wording.quote(text) + ", but must be \".\" or \",\".");
            };
        }

        boolean fits(String number) {
            return number.length() <= TextLimits.WORD && form.matcher(number).matches();
        }

        /** NaN if it is no number with this mark. */
        double read(String number) {
            return fits(number)
                    ? Double.parseDouble(grouping.matcher(number).replaceAll("").replace(decimal, '.'))
                    : Double.NaN;
        }
    }

    /** How many cells can be read only with a decimal point, and only with a decimal comma. */
    record Evidence(long points, long commas) {
        Evidence plus(Evidence other) {
            return new Evidence(points + other.points, commas + other.commas);
        }

        boolean isEmpty() {
            return points + commas == 0;
        }

        /** Whether it settles what 1.234 means. A rare slip does not unsettle it. */
        boolean isClear() {
            return Math.max(points, commas) > 10 * Math.min(points, commas);
        }

        Mark likelier() {
            return commas > points ? Mark.COMMA : Mark.POINT;
        }
    }

    static Evidence evidence(Cells cells) {
        long points = 0;
        long commas = 0;
        for (int row = 0; row < cells.size(); row++) {
            String number = withoutUnit(cells.get(row));
            boolean point = Mark.POINT.fits(number);
            if (point != Mark.COMMA.fits(number)) {
                points += point ? 1 : 0;
                commas += point ? 0 : 1;
            }
        }
        return new Evidence(points, commas);
    }

    public static boolean isMissing(String cell) {
        return MISSING.matcher(cell).matches();
    }

    public static boolean isNumber(String cell) {
        String number = withoutUnit(cell);
        return Mark.POINT.fits(number) || Mark.COMMA.fits(number);
    }

    /** Whether the two marks give it different values. */
    static boolean isAmbiguous(String number) {
        return EITHER.matcher(number).matches();
    }

    /** The known unit that is typed beside the number. */
    static @Nullable String unit(String cell) {
        if (cell.startsWith(EURO)) {
            return EURO;
        }
        if (cell.isEmpty() || cell.length() > TextLimits.WORD || Character.isDigit(cell.charAt(cell.length() - 1))) {
            return null;
        }
        Matcher matcher = WITH_UNIT.matcher(cell);
        return matcher.matches() && Conversion.isKnown(matcher.group(2)) ? matcher.group(2) : null;
    }

    static String withoutUnit(String cell) {
        String unit = unit(cell);
        return unit == null ? cell : cell.replace(unit, "").strip();
    }
}
