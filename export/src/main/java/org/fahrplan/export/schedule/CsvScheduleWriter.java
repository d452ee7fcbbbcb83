package org.fahrplan.export.schedule;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;

/**
 * Writes a schedule as a table: a row for each time unit, and a column {@code /id/dataSet [unit]} for each data set. The
 * leading slash keeps a spreadsheet from taking an id for a formula.
 */
final class CsvScheduleWriter {
    private static final String END_OF_LINE = "\r\n";

    /** Some spreadsheets split at semicolons, even in quotes. An apostrophe keeps what follows one as text. */
    static final String BEFORE_FORMULA = "(?=['\" ]*[-=+@])";

    private CsvScheduleWriter() {}

    static void write(Schedule schedule, Path emptyFile) throws IOException {
        Horizon horizon = schedule.horizon();
        StringJoiner head = new StringJoiner(",", "", END_OF_LINE).add("time");
        List<double[]> columns = new ArrayList<>();
        schedule.components()
                .forEach((id, sets) -> sets.forEach((name, set) -> {
                    head.add(quoted("/" + id + "/" + name + " [" + set.unit() + "]"));
                    columns.add(ScheduleHead.values(set, horizon));
                }));
        try (Writer out = Files.newBufferedWriter(emptyFile)) {
            out.write(head.toString());
            for (int t = 0; t < horizon.units(); t++) {
                out.write(horizon.iso(t * horizon.hoursPerUnit()));
                for (double[] column : columns) {
                    double value = column[t];
                    out.write(',');
                    out.write(
                            value == Math.rint(value) && Math.abs(value) < 1e15
                                    ? Long.toString((long) value)
                                    : Double.toString(value));
                }
                out.write(END_OF_LINE);
            }
        }
    }

    private static String quoted(String text) {
        return '"' + text.replaceAll(";" + BEFORE_FORMULA, ";'").replace("\"", "\"\"") + '"';
    }
}
