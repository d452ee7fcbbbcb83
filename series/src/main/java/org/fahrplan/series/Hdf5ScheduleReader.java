package org.fahrplan.series;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;

/** Reads a schedule, whoever wrote it. What its root does not state is taken from the building. */
final class Hdf5ScheduleReader {
    private final String name;
    private final Group root;
    private final Building building;

    private Hdf5ScheduleReader(String name, Group root, Building building) {
        this.name = name;
        this.root = root;
        this.building = building;
    }

    static Schedule read(Path file, Building building) throws InputException {
        if (!Files.exists(file)) {
            throw new InputException("There is no file " + file + ".");
        }
        byte[] content = SeriesFiles.content(file);
        if (!new Hdf5Format().recognises(content)) {
            throw new InputException(file + " is not an HDF5 file, so it is no schedule.");
        }
        try {
            return new Hdf5ScheduleReader(file.toString(), HdfFile.fromBytes(content), building).schedule();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw Hdf5Format.unreadable(file.toString(), e);
        }
    }

    private Schedule schedule() throws InputException {
        if (number("formatVersion", Hdf5Schedule.FORMAT_VERSION) > Hdf5Schedule.FORMAT_VERSION) {
            throw wrong("formatVersion", "at most " + Hdf5Schedule.FORMAT_VERSION + " for this version of Fahrplan");
        }
        String priceUnit = text("priceUnit", building.units().price());
        if (!List.of("ct", "EUR").contains(priceUnit)) {
            throw wrong("priceUnit", "ct or EUR");
        }
        return new Schedule(
                horizon(),
                text("status", ""),
                number("objective", Double.NaN),
                number("bound", Double.NEGATIVE_INFINITY),
                text("solver", ""),
                priceUnit,
                components());
    }

    private Horizon horizon() throws InputException {
        Horizon assumed = building.horizon();
        double step = number("hoursPerTimeUnit", assumed.hoursPerUnit());
        try {
            TemporalAccessor start = DateTimeFormatter.ISO_DATE_TIME.parseBest(
                    text("start", assumed.iso(0)).replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
            return start instanceof ZonedDateTime zoned
                    ? new Horizon(assumed.units(), step, zoned, true)
                    : new Horizon(
                            assumed.units(), step, LocalDateTime.from(start).atZone(ZoneOffset.UTC), false);
        } catch (DateTimeException e) {
            throw wrong("start", "a time in ISO 8601, such as " + assumed.iso(0));
        }
    }

    private Map<String, Map<String, Schedule.DataSet>> components() throws InputException {
        Hdf5Tree tree = new Hdf5Tree(name, root);
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        for (Node node : new TreeMap<>(root.getChildren()).values()) {
            if (node instanceof Group group) {
                Map<String, Schedule.DataSet> sets = new HashMap<>();
                for (Node child : new TreeMap<>(group.getChildren()).values()) {
                    if (!(child instanceof Group)) {
                        sets.put(child.getName(), dataSet(tree, "/" + group.getName() + "/" + child.getName()));
                    }
                }
                components.put(group.getName(), sets);
            }
        }
        return components;
    }

    private Schedule.DataSet dataSet(Hdf5Tree tree, String path) throws InputException {
        Column column = Hdf5Values.read(tree.dataSet(path), path + " in " + name);
        int units = building.horizon().units();
        if (column.size() != units) {
            throw new InputException(column.place() + " has " + Wording.count(column.size(), "value")
                    + ", but the situation has " + Wording.count(units, "time unit") + ".");
        }
        return new Schedule.DataSet(
                Objects.requireNonNullElse(column.unit(), "").strip(),
                Series.of(units, t -> column.values().applyAsDouble(t)));
    }

    private String text(String attribute, String absent) {
        return Hdf5Values.attribute(root, attribute).orElse(absent).strip();
    }

    private double number(String attribute, double absent) throws InputException {
        try {
            return Double.parseDouble(text(attribute, Double.toString(absent)));
        } catch (NumberFormatException e) {
            throw wrong(attribute, "a number");
        }
    }

    private InputException wrong(String attribute, String wanted) {
        return new InputException("The attribute " + attribute + " of " + name + " is "
                + Wording.quote(text(attribute, "")) + ", but must be " + wanted + ".");
    }
}
