package org.fahrplan.series.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Memo;
import org.fahrplan.series.time.Timeline;
import org.jspecify.annotations.Nullable;

/** Columns of equal length, whichever kind of file they came from. */
public final class Table {
    private final List<Field> fields;
    private final Map<Integer, String> faults;
    private final boolean keyed;
    private final @Nullable TimeFields time;
    private final Memo<TimelineKey, Timeline> timelines = new Memo<>();

    private record TimelineKey(RowFilter rows, Timeline.Request request) {}

    /**
     * A table.
     *
     * @param faults by row, why its cells cannot be trusted
     * @param keyed whether the stamps were the keys of a JSON object
     */
    public Table(List<Field> fields, Map<Integer, String> faults, boolean keyed) {
        this.fields = List.copyOf(fields);
        this.faults = faults;
        this.keyed = keyed;
        this.time = TimeFields.of(this.fields);
    }

    List<Field> fields() {
        return fields;
    }

    int rows() {
        return time != null
                ? time.first().cells().size()
                : fields.get(0).cells().size();
    }

    boolean keyed() {
        return keyed;
    }

    @Nullable
    String fault(int row) {
        return faults.get(row);
    }

    @Nullable
    TimeFields time() {
        return time;
    }

    Timeline timeline(TimeFields stamps, RowFilter rows, Timeline.Request request) throws InputException {
        return timelines.get(
                new TimelineKey(rows, request), () -> new TimelineBuilder(stamps, request).build(rows.in(this)));
    }

    /** The columns that could be a series. */
    List<Field> values() {
        List<Field> numbers = fields.stream()
                .filter(field -> field.kind() == Field.Kind.NUMBER && !field.isCalled(RowFilter.SEQUENCE))
                .toList();
        List<Field> proper = numbers.stream()
                .filter(field -> !field.isCalledTime())
                .filter(field -> !(field.equals(fields.get(0)) || !field.names().isEmpty()) || !field.isCounter())
                .toList();
        // A lone column of 1, 2, 3 is the series.
        return proper.isEmpty() && numbers.size() == 1 && (fields.size() == 1 || time != null) ? numbers : proper;
    }

    /** The first text in a column of such a name, for tables that state something in every row. */
    @Nullable
    String stated(Pattern name, int[] rows) {
        return fields.stream()
                .filter(field -> field.kind() == Field.Kind.TEXT && field.isCalled(name))
                .flatMap(field -> Arrays.stream(rows).mapToObj(field.cells()::get))
                .filter(cell -> !Numbers.isMissing(cell))
                .findFirst()
                .orElse(null);
    }
}
