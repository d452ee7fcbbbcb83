package org.fahrplan.series.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.fahrplan.series.input.Typography;
import org.fahrplan.series.time.Stamp;
import org.fahrplan.series.time.StampText;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table: what it is called, and what it holds.
 *
 * @param title what messages call it
 * @param names its headers, the nearest first; none if it has none
 * @param unit what the file states apart from the headers
 */
public record Field(
        String title,
        List<String> names,
        Cells cells,
        @Nullable String unit,
        Kind kind) {
    private static final Pattern TIME_NAME = Pattern.compile("(?:date ?time|time ?stamp|time|date|datum|zeit|uhrzeit"
            + "|zeitstempel|zeitpunkt|mtu|hour|stunde|day|tag|month|monat|year|jahr|minute)(?: (?:utc|local))?");
    private static final Pattern INDEX_NAME =
            Pattern.compile("|#|index|idx|i|n|t|nr\\.?|no\\.?|id|step|slot|position" + "|period|interval|unnamed: 0");
    private static final Pattern SEPARATORS = Pattern.compile("[\\s_-]+");
    private static final Pattern BRACKETS = Pattern.compile("[(\\[].*", Pattern.DOTALL);
    private static final Pattern SERIAL = Pattern.compile("[3-6]\\d{4}(?:[.,]\\d+)?");

    /** What most cells are. */
    public enum Kind {
        EMPTY,
        NUMBER,
        STAMP,
        DATE,
        CLOCK,
        TEXT
    }

    /** A column with all its cells, which tell its kind. */
    public Field(String title, List<String> names, Cells cells, @Nullable String unit) {
        this(title, names, cells, unit, classify(names, cells));
    }

    /** A name without what people and programs vary. */
    public static String key(String name) {
        return SEPARATORS
                .matcher(Typography.clean(name).toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip();
    }

    /** That, without brackets and what follows them. */
    static String stem(String name) {
        return key(BRACKETS.matcher(Typography.clean(name)).replaceFirst(""));
    }

    boolean isCalled(Pattern pattern) {
        return anyMatches(names, pattern);
    }

    private static boolean anyMatches(List<String> names, Pattern pattern) {
        return names.stream().anyMatch(name -> pattern.matcher(stem(name)).matches());
    }

    boolean isCalledTime() {
        return isCalled(TIME_NAME);
    }

    boolean isTime() {
        return kind == Kind.STAMP || kind == Kind.DATE || kind == Kind.CLOCK;
    }

    /** Whether it only numbers the rows. */
    boolean isCounter() {
        if (kind != Kind.NUMBER || !(names.isEmpty() ? cells.size() > 1 : isCalled(INDEX_NAME) || isCalledTime())) {
            return false;
        }
        int next = cells.sample().get(0).equals("0") ? 0 : 1;
        for (int row = 0; row < cells.size(); row++) {
            if (!cells.get(row).isEmpty() && !cells.get(row).equals(Integer.toString(next++))) {
                return false;
            }
        }
        return true;
    }

    private static Kind classify(List<String> names, Cells cells) {
        boolean calledTime = anyMatches(names, TIME_NAME);
        Map<Kind, Integer> votes = new EnumMap<>(Kind.class);
        for (String cell : cells.sample()) {
            votes.merge(calledTime && isSerial(cell) ? Kind.DATE : kindOf(cell), 1, Integer::sum);
        }
        // Spreadsheets leave the time out at midnight.
        if (votes.containsKey(Kind.STAMP) && votes.containsKey(Kind.DATE)) {
            votes.merge(Kind.STAMP, votes.remove(Kind.DATE), Integer::sum);
        }
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Kind.EMPTY);
    }

    /** Whether this could be a spreadsheet's count of days. */
    static boolean isSerial(String cell) {
        return SERIAL.matcher(cell).matches();
    }

    /** Whether it is a date, with or without a time of day. */
    public static boolean isDate(String cell) {
        Kind kind = kindOf(cell);
        return kind == Kind.STAMP || kind == Kind.DATE;
    }

    public static Kind kindOf(String cell) {
        if (Numbers.isMissing(cell)) {
            return Kind.EMPTY;
        }
        List<String> range = StampText.range(cell);
        Stamp stamp = StampText.parse(range.get(0));
        if (stamp != null && (range.size() == 1 || StampText.parse(range.get(1)) != null)) {
            return stamp.date() == null ? Kind.CLOCK : stamp.timed() ? Kind.STAMP : Kind.DATE;
        }
        return Numbers.isNumber(cell) ? Kind.NUMBER : Kind.TEXT;
    }
}
