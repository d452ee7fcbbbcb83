package org.fahrplan.series.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.Alignment;

/** Makes sure that a row's place can stand for its time, in a table that has no time stamps. */
record RowOrder(String place, Sheet sheet, Sheet.Pick pick) {
    private static final Pattern LIKE_A_TIME = Pattern.compile(".*\\d(?::\\d\\d|[./-]\\d+[./-]\\d).*");

    /** The rows that stand for a time. An empty one is a missing value, unless the values are complete without it. */
    int[] counted(int[] rows, SeriesRequest request, List<String> warnings) throws InputException {
        if (request.element().offset == null && request.element().hoursPerValue == null) {
            for (Field field : pick.table().fields()) {
                requireNoTimes(field);
            }
        }
        doubtHeader(rows, request, warnings);
        int[] filled = Arrays.stream(rows)
                .filter(row -> pick.table().fields().stream()
                        .anyMatch(field -> !field.cells().get(row).isEmpty()))
                .toArray();
        int firstEmpty = Arrays.mismatch(rows, filled);
        if (firstEmpty < 0) {
            return rows;
        }
        String has = place + " has an empty row at line " + pick.field().cells().line(rows[firstEmpty]);
        String advice = " Remove it, or write a dash if a value is missing.";
        if (sheet.spaced() && filled.length == Alignment.count(request.stated(), request)) {
            warnings.add(has + ". Empty rows are skipped, as the values fit the horizon without them." + advice);
            return filled;
        }
        if (firstEmpty < Objects.requireNonNullElse(request.element().offset, 0)) {
            if (request.element().fillGaps == null) {
                throw new InputException(has + ", which offset may or may not count." + advice);
            }
            warnings.add(has + ", which offset counts as a missing value." + advice);
        }
        return rows;
    }

    /** A word under the header may be more of it, or stand for the first value. Only an exact count tells. */
    private void doubtHeader(int[] rows, SeriesRequest request, List<String> warnings) throws InputException {
        List<String> names = pick.field().names();
        if (sheet.spaced()
                && names.size() > 1
                && rows.length > Alignment.count(request.stated(), request)
                && !StatedUnits.isUnit(names.get(0))
                && StatedUnits.inBrackets(names.get(0)) == null) {
            warnings.add(
                    place + " begins at line " + pick.field().cells().line(rows[0]) + ", as "
                            + Wording.quote(names.get(0))
                            + " above it is read as part of the header. If that stands for a value, write a dash instead; else keep the header to one row.");
        }
    }

    private void requireNoTimes(Field field) throws InputException {
        if (field.equals(pick.field()) || field.kind() == Field.Kind.EMPTY || field.isCounter()) {
            return;
        }
        String cell = field.cells().sample().get(0);
        if (field.isTime() || field.isCalledTime() || LIKE_A_TIME.matcher(cell).matches()) {
            throw new InputException(sheet.fileName() + " seems to have times in column " + Wording.quote(field.title())
                    + ", but " + Wording.quote(cell) + " from line "
                    + field.cells().line(0) + " on is no date and time"
                    + " that can be read. Write them like 2025-01-15 06:00; or, to take the values in their order from"
                    + " start, set hoursPerValue.");
        }
    }
}
