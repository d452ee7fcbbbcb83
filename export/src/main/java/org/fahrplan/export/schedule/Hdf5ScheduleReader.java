package org.fahrplan.export.schedule;

import io.jhdf.HdfFile;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.series.hdf5.Hdf5File;
import org.fahrplan.series.hdf5.Hdf5Tree;
import org.fahrplan.series.hdf5.Hdf5Values;
import org.fahrplan.series.values.UnstampedSeries;

/** Reads a schedule from HDF5. */
record Hdf5ScheduleReader(String name, Group root, Building building) {

    static Schedule read(String name, byte[] content, Building building) throws InputException {
        if (!Hdf5File.recognises(content)) {
            throw new InputException(name + " is not an HDF5 file, so it is no schedule.");
        }
        try {
            Group root = HdfFile.fromBytes(content);
            return new ScheduleHead(name, attribute -> Hdf5Values.attribute(root, attribute), building)
                    .schedule(new Hdf5ScheduleReader(name, root, building)::components);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            throw Hdf5File.unreadable(name, e);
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
        UnstampedSeries column = Hdf5Values.read(tree.dataSet(path), path + " in " + name);
        ScheduleHead.requireLength(column.place(), column.size(), "value", building);
        return new Schedule.DataSet(
                Objects.requireNonNullElse(column.unit(), "").strip(),
                Series.of(column.size(), t -> column.values().applyAsDouble(t)));
    }
}
