package org.fahrplan.series.table;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahrplan.series.time.Stamp;
import org.fahrplan.series.time.StampText;
import org.fahrplan.series.time.Zones;
import org.jspecify.annotations.Nullable;

/**
 * The columns that tell a row's time.
 *
 * @param first a date, with or without a time of day, or a range
 * @param clock the time of day, or a range of them, if it has a column of its own
 * @param end when the interval ends, if that has a column of its own
 */
record TimeFields(
        Field first, @Nullable Field clock, @Nullable Field end) {
    private static final Pattern END = Pattern.compile("(?:.*[ .])?(?:bis|to|until|till|ende?|ends ?at)(?: .*)?"
            + "|end(?:time|date|zeit|datum|ing).*|.*(?:period|interval|time|date|delivery|valid)(?:end|to|until).*");
    private static final Pattern ASIDE =
            Pattern.compile(".*(?:update|creat|issue|publi|modif|export|sunrise|sunset).*");
    private static final Pattern MARKET_TIME = Pattern.compile("mtu");
    private static final Pattern HOUR_DIGITS = Pattern.compile("(?:199|20[0-4])\\d(?:0[1-9]|1[0-2])[0-3]\\d[0-2]\\d");

    /** Null if the table has no dates. */
    static @Nullable TimeFields of(List<Field> fields) {
        List<Field> dated = ranked(fields, Set.of(Field.Kind.STAMP, Field.Kind.DATE));
        if (dated.isEmpty()) {
            return null;
        }
        Field first = dated.get(0);
        List<Field> clocks = ranked(fields, Set.of(Field.Kind.CLOCK));
        boolean dateOnly = first.kind() == Field.Kind.DATE
                || first.cells().sample().stream().map(StampText::parse).allMatch(s -> s != null && s.millis() == 0);
        Field clock = dateOnly && !clocks.isEmpty() ? clocks.get(0) : null;
        Field start = clock == null ? first : clock;
        Field end = Stream.concat(clocks.stream(), dated.stream().filter(field -> field.kind() == first.kind()))
                .filter(field -> field.isCalled(END) && !start.isCalled(END))
                .filter(field -> clock == null || field.kind() == Field.Kind.CLOCK)
                .filter(field -> zone(field) == null || Objects.equals(zone(field), zone(start)))
                .findFirst()
                .orElse(null);
        return new TimeFields(first, clock, end);
    }

    // Beginnings before ends, the data's times before those of its making, and the surest first.
    private static List<Field> ranked(List<Field> fields, Set<Field.Kind> kinds) {
        return fields.stream()
                .filter(field -> kinds.contains(field.kind()))
                .sorted(Comparator.comparing((Field field) -> field.isCalled(ASIDE))
                        .thenComparing(field -> field.isCalled(END))
                        .thenComparing(field -> field.kind() == Field.Kind.DATE)
                        .thenComparing(field ->
                                field.cells().sample().stream().distinct().count() < 2)
                        .thenComparing(field -> !(zone(field) instanceof ZoneOffset)))
                .toList();
    }

    private static @Nullable ZoneId zone(Field field) {
        return field.names().stream()
                .map(name -> Zones.within(name.replaceAll("(?<=[a-z])(?=UTC)", " ")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The zone that the headers state. */
    @Nullable
    ZoneId zone() {
        return clock == null || zone(clock) == null ? zone(first) : zone(clock);
    }

    /** Whether the only time given is an interval's end. */
    boolean marksEnds() {
        return (clock == null ? first : clock).isCalled(END);
    }

    /** Market time units always have the day first. */
    boolean dayFirst() {
        return first.isCalled(MARKET_TIME);
    }

    /** Whether ten digits are year, month, day and hour throughout, and so no seconds since 1970. */
    boolean hourDigits() {
        return first.cells().sample().stream()
                .allMatch(cell -> HOUR_DIGITS.matcher(cell).matches());
    }

    String text(int row) {
        return first.cells().get(row)
                + (clock == null ? "" : " " + clock.cells().get(row));
    }

    @Nullable
    Stamp start(int row, boolean hourDigits) {
        Stamp stamp = parse(StampText.range(first.cells().get(row)).get(0), hourDigits);
        if (stamp == null || clock == null) {
            return stamp;
        }
        Stamp time = StampText.parse(StampText.range(clock.cells().get(row)).get(0));
        return time == null ? null : new Stamp(stamp.date(), time.millis(), true, time.offset());
    }

    @Nullable
    Stamp end(int row, boolean hourDigits) {
        if (end != null) {
            return parse(end.cells().get(row), hourDigits);
        }
        List<String> range =
                StampText.range((clock == null ? first : clock).cells().get(row));
        return range.size() < 2 ? null : StampText.parse(range.get(1));
    }

    private static @Nullable Stamp parse(String cell, boolean hourDigits) {
        return Field.isSerial(cell) ? StampText.serial(cell) : StampText.parse(hourDigits ? cell + "00" : cell);
    }
}
