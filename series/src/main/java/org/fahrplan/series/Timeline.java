package org.fahrplan.series;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * When the rows of a table hold.
 *
 * @param rows the table's rows, in the file's order; an entry's index counts in these
 * @param entries the rows that have a time, earliest first
 * @param skipped rows whose time the clocks skip, at the moment of that change
 * @param offsets how many rows have an offset of their own
 * @param unread the first row whose stamp cannot be read, in words
 */
record Timeline(
        List<Integer> rows,
        List<Entry> entries,
        List<Entry> skipped,
        int offsets,
        @Nullable String unread) {
    /** What a stamp marks. */
    enum Marks {
        START,
        END,
        INSTANT
    }

    /** From and to, in milliseconds since 1970. */
    record Entry(int index, long from, long to) {}

    /**
     * All that a timeline depends on.
     *
     * @param step how long each value lasts, in milliseconds; 0 to leave that to the stamps
     */
    record Request(
            String fileName,
            Rows rows,
            ZoneId zone,
            @Nullable DateOrder order,
            Marks marks,
            long step) {}
}
