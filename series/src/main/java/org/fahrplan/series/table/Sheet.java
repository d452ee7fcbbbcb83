package org.fahrplan.series.table;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * All tables of a text file, and the choice of a series among them.
 *
 * @param notes what the file states outside its tables, by {@link Field#key}
 * @param points whether the kind of file says that 1.234 has a decimal point
 * @param spaced whether empty rows may be mere layout
 */
public record Sheet(String fileName, List<Table> tables, Map<String, String> notes, boolean points, boolean spaced) {
    private static final int LISTED = 40;

    /** A series within the file. */
    record Pick(Table table, Field field, RowFilter rows) {}

    /**
     * The zone that the notes state. A stated offset goes first, because Open-Meteo keeps it across a clock
     * change, whichever zone it names.
     */
    @Nullable
    String zone() {
        String seconds = notes.getOrDefault("utc offset seconds", "");
        if (seconds.matches("-?\\d{1,5}(?:\\.0)?") && Math.abs(Double.parseDouble(seconds)) <= 18 * 3600) {
            return ZoneOffset.ofTotalSeconds((int) Double.parseDouble(seconds)).getId();
        }
        return Stream.of("timezone", "time zone", "zeitzone", "tz")
                .map(key -> notes.getOrDefault(key, ""))
                .filter(zone -> !zone.isEmpty())
                .findFirst()
                .orElse(null);
    }

    Pick pick(@Nullable String column) throws InputException {
        if (tables.isEmpty()) {
            throw new InputException(fileName + " holds no rows of numbers.");
        }
        List<Pick> holding = picks(Table::values);
        if (column == null) {
            return only(holding);
        }
        String wanted = Field.key(column);
        List<Pick> all = picks(table ->
                table.fields().stream().filter(field -> !field.isTime()).toList());
        List<Predicate<String>> tests = List.of(
                name -> Field.key(name).equals(wanted), name -> Field.stem(name).equals(wanted), name -> Field.key(name)
                        .startsWith(wanted));
        for (Predicate<String> test : tests) {
            List<Pick> found = named(holding, test);
            found = found.isEmpty() ? named(all, test) : found;
            if (found.size() == 1) {
                return found.get(0);
            }
            if (found.size() > 1) {
                throw new InputException("column=" + Wording.quote(column) + " fits several columns of " + fileName
                        + ": " + titles(found) + ". Write more of the one that is meant.");
            }
        }
        return labelled(column, holding, tests);
    }

    private Pick labelled(String column, List<Pick> holding, List<Predicate<String>> tests) throws InputException {
        List<Pick> choices = tables.stream()
                .flatMap(table -> table.values().size() != 1
                        ? Stream.empty()
                        : RowFilter.choices(table).stream()
                                .map(rows -> new Pick(table, table.values().get(0), rows)))
                .toList();
        for (Predicate<String> test : tests) {
            List<Pick> found = choices.stream()
                    .filter(pick -> test.test(pick.rows.label()))
                    .toList();
            if (found.size() == 1) {
                return found.get(0);
            }
        }
        throw new InputException(fileName + " has no column that begins with " + Wording.quote(column) + ". It has "
                + titles(holding.isEmpty() ? picks(Table::fields) : holding) + "."
                + (choices.isEmpty()
                        ? ""
                        : " Rows can be chosen by " + list(choices.stream().map(pick -> pick.rows.label())) + "."));
    }

    private Pick only(List<Pick> holding) throws InputException {
        if (holding.isEmpty()) {
            Field last = tables.get(0).fields().get(tables.get(0).fields().size() - 1);
            throw new InputException(fileName + " has no column of numbers. It has " + titles(picks(Table::fields))
                    + "; line " + last.cells().line(0) + " has "
                    + Wording.quote(last.cells().get(0)) + ".");
        }
        if (holding.size() > 1) {
            throw new InputException(fileName + " has several columns of values: " + titles(holding)
                    + ". Set column to the beginning of the one that is meant.");
        }
        return holding.get(0);
    }

    private List<Pick> picks(Function<Table, List<Field>> fields) {
        return tables.stream()
                .flatMap(table -> fields.apply(table).stream().map(field -> new Pick(table, field, RowFilter.ALL)))
                .toList();
    }

    private static List<Pick> named(List<Pick> picks, Predicate<String> test) {
        return picks.stream()
                .filter(pick -> test.test(pick.field.title())
                        || pick.field.names().stream().anyMatch(test))
                .toList();
    }

    private static String titles(List<Pick> picks) {
        return list(picks.stream().map(pick -> pick.field.title()));
    }

    static String list(Stream<String> names) {
        List<String> all = names.toList();
        return all.stream().limit(LISTED).map(Wording::quote).collect(Collectors.joining(", "))
                + (all.size() > LISTED ? " and " + (all.size() - LISTED) + " more" : "");
    }
}
