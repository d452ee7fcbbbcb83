package org.fahrplan.export.schedule;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.io.Failures;
import org.fahrplan.series.input.Wording;

/** Reads a schedule from CSV. Each row must bear the time of its unit. */
final class CsvScheduleReader {
    private record Heading(String id, String dataSet, String unit) {}

    private CsvScheduleReader() {}

    static Schedule read(String fileName, byte[] content, Building building) throws InputException {
        List<CSVRecord> lines = lines(fileName, content);
        List<Heading> headings =
                headings(fileName, lines.isEmpty() ? List.of("") : lines.get(0).toList());
        ScheduleHead.requireLength(fileName, lines.size() - 1, "row", building);
        Horizon horizon = building.horizon();
        double[][] columns = new double[headings.size()][horizon.units()];
        for (int t = 0; t < horizon.units(); t++) {
            String place = fileName + ":" + (t + 2) + ": ";
            List<String> cells = lines.get(t + 1).toList();
            if (cells.size() != columns.length + 1) {
                throw new InputException(place + "has " + Wording.count(cells.size(), "cell")
                        + ", but the first line has " + (columns.length + 1) + ".");
            }
            requireTime(place, cells.get(0), horizon, t);
            for (int c = 0; c < columns.length; c++) {
                try {
                    columns[c][t] = Double.parseDouble(cells.get(c + 1));
                } catch (NumberFormatException e) {
                    throw new InputException(
                            place + Wording.quote(cells.get(c + 1)) + " in column " + (c + 2) + " is no number.");
                }
            }
        }
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        for (int c = 0; c < columns.length; c++) {
            Heading heading = headings.get(c);
            Map<String, Schedule.DataSet> sets = components.computeIfAbsent(heading.id, id -> new HashMap<>());
            if (sets.put(heading.dataSet, new Schedule.DataSet(heading.unit, Series.of(columns[c]))) != null) {
                throw new InputException(
                        fileName + ":1: /" + heading.id + "/" + heading.dataSet + " has more than one column.");
            }
        }
        return new ScheduleHead(fileName, name -> Optional.empty(), building).schedule(() -> components);
    }

    private static List<Heading> headings(String fileName, List<String> cells) throws InputException {
        if (!cells.get(0).equals("time")) {
            throw new InputException(
                    fileName + ":1: a schedule begins with the column time, and has commas between its columns.");
        }
        Pattern form = Pattern.compile("/([^/]+)/(.+?)(?: \\[([^\\[\\]]*)])?", Pattern.DOTALL);
        List<Heading> headings = new ArrayList<>();
        for (String cell : cells.subList(1, cells.size())) {
            Matcher parts = form.matcher(cell.replaceAll(";'" + CsvScheduleWriter.BEFORE_FORMULA, ";"));
            if (!parts.matches()) {
                throw new InputException(fileName + ":1: the column " + Wording.quote(cell)
                        + " should be named like /grid/electricOutputPower [kW].");
            }
            headings.add(new Heading(parts.group(1), parts.group(2), Objects.requireNonNullElse(parts.group(3), "")));
        }
        return headings;
    }

    private static List<CSVRecord> lines(String fileName, byte[] content) throws InputException {
        String text = new String(content, StandardCharsets.UTF_8)
                .replaceFirst("^\uFEFF", "")
                .stripTrailing();
        try (CSVParser parser = CSVParser.parse(text, CSVFormat.RFC4180)) {
            return parser.getRecords();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(fileName + " is no schedule in CSV: " + Failures.cause(e) + ".");
        }
    }

    private static void requireTime(String place, String cell, Horizon horizon, int unit) throws InputException {
        double hours = unit * horizon.hoursPerUnit();
        if (!isTime(cell, horizon.time(hours), horizon.zoned())) {
            throw new InputException(place + "the time is " + Wording.quote(cell)
                    + ", but this unit of the situation begins at " + horizon.iso(hours) + ".");
        }
    }

    private static boolean isTime(String cell, ZonedDateTime wanted, boolean zoned) {
        try {
            TemporalAccessor stated = ScheduleHead.stamp(cell);
            return (zoned && stated instanceof ZonedDateTime moment)
                    ? moment.isEqual(wanted)
                    : LocalDateTime.from(stated).equals(wanted.toLocalDateTime());
        } catch (DateTimeException e) {
            return false;
        }
    }
}
