package org.fahrplan.series.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.series.input.TextLimits;
import org.fahrplan.series.values.Conversion;
import org.jspecify.annotations.Nullable;

/** Finds the unit that a text file states for a column. */
public final class StatedUnits {
    public static final Pattern UNIT = Pattern.compile("units?|einheit|unit of measure(?:ment)?");

    private static final Pattern CURRENCY = Pattern.compile("currency|währung");

    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]{1,40})[)\\]]");
    private static final Pattern WORDS = Pattern.compile("[\\s_,;:/.()\\[\\]-]+|(?<=[a-z]{3})(?=[A-Z])");
    private static final Pattern UNIT_LIKE =
            Pattern.compile("(?i).*/ ?(?:[kmg]?wh|m\\^?[23]|h|s)|[kmg]?(?:wp?|wh|va|var|j)|k?btu|h?pa|mm|\\S*°\\S*");

    private StatedUnits() {}

    static @Nullable String of(Sheet.Pick pick, int[] rows, Quantity quantity) {
        Table table = pick.table();
        Field field = pick.field();
        List<String> names = new ArrayList<>(field.names());
        names.add(pick.rows().label());
        String currency = table.stated(CURRENCY, rows);

        return Stream.<Stream<@Nullable String>>of(
                        names.stream().map(StatedUnits::inBrackets),
                        Stream.ofNullable(table.stated(UNIT, rows)),
                        Stream.ofNullable(field.unit()),
                        names.stream().map(name -> atTheEnd(name, quantity)),
                        field.cells().sample().stream().map(Numbers::unit),
                        Stream.ofNullable(PriceHints.isRetail(table) && currency != null ? currency + "/kWh" : null))
                .flatMap(units -> units)
                .filter(Objects::nonNull)
                .findFirst()
                .map(unit -> currency == null ? unit : unit.replace("Currency", currency))
                .orElse(null);
    }

    /** Brackets also hold regions and remarks, so only what looks like a unit counts. */
    public static @Nullable String inBrackets(String header) {
        Matcher brackets = BRACKETS.matcher(header);
        while (brackets.find()) {
            for (String part : brackets.group(1).split("[,;]", -1)) {
                String unit = part.strip().replaceFirst("^in ", "");
                if (isUnit(unit)) {
                    return unit;
                }
                for (String word : unit.split(" ", -1)) {
                    if (word.length() > 1 && Conversion.isKnown(word)) {
                        return word;
                    }
                }
            }
        }
        return null;
    }

    // "(1)" and "(C)" are more often footnotes and phases than units.
    public static boolean isUnit(String text) {
        return (Conversion.isKnown(text) && !text.matches("[1Cc-]"))
                || UNIT_LIKE.matcher(text).matches();
    }

    /** As in {@code load_kw} or {@code Price in ct/kWh}. Bare words count only where they suit the series. */
    private static @Nullable String atTheEnd(String header, Quantity quantity) {
        if (header.length() > 2 * TextLimits.WORD) {
            return null;
        }
        String last = header.substring(header.lastIndexOf(' ') + 1);
        if ((last.contains("/") || last.length() == header.length())
                && !last.contains("_")
                && isUnit(last)
                && last.length() > 1
                && !header.endsWith(" /" + last)
                && !header.endsWith("/ " + last)) {
            return last;
        }
        List<String> words = WORDS.splitAsStream(header.replaceAll("(?i)([kMG])W(h?)(?![a-z])", " $1W$2"))
                .filter(word -> !word.isEmpty() && !word.matches("(?i)per|pro|je"))
                .toList();
        for (int end = words.size(); end > 0; end--) {
            String one = words.get(end - 1);
            String two = end > 1 ? words.get(end - 2) + "/" + one : one;
            if (Conversion.suits(two, quantity) && end > 1) {
                return two;
            }
            if ((one.length() > 1 || end == words.size()) && !one.equals("1") && Conversion.suits(one, quantity)) {
                return one;
            }
        }
        return null;
    }
}
