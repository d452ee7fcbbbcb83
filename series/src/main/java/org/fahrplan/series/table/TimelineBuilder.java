package org.fahrplan.series.table;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.time.DateOrder;
import org.fahrplan.series.time.Stamp;
import org.fahrplan.series.time.StepLengths;
import org.fahrplan.series.time.Timeline;
import org.fahrplan.series.time.Timeline.Entry;
import org.fahrplan.series.time.Timeline.Marks;
import org.jspecify.annotations.Nullable;

/** Turns a table's stamps into moments and intervals. */
final class TimelineBuilder {
    private static final long MINUTE = 60_000;

    private final TimeFields fields;
    private final Timeline.Request request;
    private final ZoneRules rules;
    private final boolean hourDigits;
    private final Map<LocalDateTime, Integer> repeats = new HashMap<>();
    private final Set<LocalDateTime> seen = new HashSet<>();
    private @Nullable DateOrder order;

    private record Row(
            int index, LocalDateTime local, @Nullable ZoneOffset offset) {}

    TimelineBuilder(TimeFields fields, Timeline.Request request) {
        this.fields = fields;
        this.request = request;
        this.rules = request.zone().getRules();
        this.hourDigits = fields.hourDigits();
    }

    Timeline build(int[] rows) throws InputException {
        order = request.order() == null ? order(rows) : request.order();
        List<Row> read = new ArrayList<>();
        String unread = null;
        for (int i = 0; i < rows.length; i++) {
            Stamp stamp = fields.start(rows[i], hourDigits);
            LocalDateTime local = stamp == null ? null : stamp.local(order);
            if (stamp != null && local != null) {
                read.add(new Row(i, local, stamp.offset()));
            } else if (unread == null && !fields.text(rows[i]).isBlank()) {
                unread = quote(rows[i]) + ", which is no time that can be read.";
            }
        }
        if (read.isEmpty()) {
            throw new InputException(request.fileName() + " has no time stamps that can be read."
                    + (unread == null ? "" : " " + unread));
        }
        int offsets = (int) read.stream().filter(row -> row.offset != null).count();
        List<Entry> entries = new ArrayList<>();
        List<Entry> skipped = new ArrayList<>();
        place(oldestFirst(read), rows, entries, skipped);
        entries.sort(Comparator.comparingLong(Entry::from));
        return new Timeline(StepLengths.complete(entries, request), skipped, offsets, unread);
    }

    private String quote(int row) {
        return "Line " + fields.first().cells().line(row) + " has " + Wording.quote(fields.text(row));
    }

    private @Nullable DateOrder order(int[] rows) throws InputException {
        List<Stamp> open = new ArrayList<>();
        int example = 0;
        for (int row : rows) {
            String cell = fields.first().cells().get(row);
            Stamp stamp = cell.startsWith("-", 4) ? null : fields.start(row, hourDigits);
            Stamp.Day day = stamp == null ? null : stamp.date();
            if (stamp != null && day != null && day.usual() == null) {
                example = open.isEmpty() ? row : example;
                open.add(stamp);
            }
        }
        DateOrder found = fields.dayFirst() ? DateOrder.DMY : DateOrder.of(open);
        if (found == null) {
            throw new InputException(request.fileName() + " leaves open whether the day or the month comes first. "
                    + quote(example) + ". Set dateOrder to \"DMY\" or \"MDY\".");
        }
        return open.isEmpty() ? null : found;
    }

    private static List<Row> oldestFirst(List<Row> rows) {
        int rising = 0;
        for (int i = 1; i < rows.size(); i++) {
            rising += Integer.signum(rows.get(i).local.compareTo(rows.get(i - 1).local));
        }
        if (rising < 0) {
            Collections.reverse(rows);
        }
        return rows;
    }

    private void place(List<Row> read, int[] rows, List<Entry> entries, List<Entry> skipped) {
        for (Row row : read) {
            if (row.offset == null && rules.getValidOffsets(row.local).size() > 1) {
                repeats.merge(row.local, 1, Integer::sum);
            }
        }
        long previous = Long.MIN_VALUE;
        for (Row row : read) {
            ZoneOffset offset = row.offset == null ? offset(row.local, previous) : row.offset;
            if (offset == null) {
                long change = rules.getTransition(row.local).getInstant().toEpochMilli();
                skipped.add(new Entry(row.index, change, change));
            } else {
                previous = millis(row.local, offset);
                entries.add(new Entry(row.index, previous, end(row, offset, fields.end(rows[row.index], hourDigits))));
            }
        }
    }

    /** Null for a time that the clocks skip. A time that they repeat is summer time when it first comes. */
    private @Nullable ZoneOffset offset(LocalDateTime local, long previous) {
        ZoneOffsetTransition change = rules.getTransition(local);
        if (change == null) {
            return rules.getOffset(local);
        }
        if (change.isGap()) {
            boolean endsThere = request.marks() == Marks.END && local.equals(change.getDateTimeBefore());
            return endsThere ? change.getOffsetBefore() : null;
        }
        boolean second = repeats.getOrDefault(local, 0) > 1
                ? !seen.add(local)
                : millis(local, change.getOffsetBefore()) <= previous;
        return second ? change.getOffsetAfter() : change.getOffsetBefore();
    }

    /** The first moment after the row's beginning that its end can mean; the beginning if there is none. */
    private long end(Row row, ZoneOffset offset, @Nullable Stamp end) {
        long from = millis(row.local, offset);
        LocalDateTime local =
                end == null ? null : end.date() == null ? end.on(row.local.toLocalDate()) : end.local(order);
        if (end == null || local == null) {
            return from;
        }
        long to = after(from, row, offset, local, end.offset());
        if (to == from && end.date() == null) {
            to = after(from, row, offset, local.plusDays(1), end.offset());
        }
        // 00:00 to 00:59 is an hour.
        long missing = Math.floorMod(from - to, 5 * MINUTE);
        return to - from > 5 * MINUTE && (missing == 1000 || missing == MINUTE) ? to + missing : to;
    }

    private long after(long from, Row row, ZoneOffset offset, LocalDateTime end, @Nullable ZoneOffset stated) {
        List<ZoneOffset> offsets = new ArrayList<>(stated == null ? rules.getValidOffsets(end) : List.of(stated));
        // Publishers write the hour before a clock change as if the clocks ran on.
        if (stated == null && (offsets.isEmpty() || !end.isAfter(row.local.plusHours(1)))) {
            offsets.add(offset);
        }
        return offsets.stream()
                .mapToLong(candidate -> millis(end, candidate))
                .filter(to -> to > from)
                .min()
                .orElse(from);
    }

    private static long millis(LocalDateTime local, ZoneOffset offset) {
        return local.toEpochSecond(offset) * 1000;
    }
}
