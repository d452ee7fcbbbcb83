package org.fahrplan.series.hdf5;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.UnstampedSeries;
import org.jspecify.annotations.Nullable;

/** A Series or DataFrame that pandas has stored under a key. A frame keeps its columns in one block per type. */
final class Hdf5Pandas {
    private record Entry(String name, Dataset block, int index) {}

    private Hdf5Pandas() {}

    /** Empty if the node is none of pandas'. */
    static Optional<UnstampedSeries> read(Node node, String place, @Nullable String wanted) throws InputException {
        String type = Hdf5Values.attribute(node instanceof Group ? node : node.getParent(), "pandas_type")
                .orElse("");
        if (type.endsWith("_table")) {
            throw new InputException(
                    place + " is in pandas' table format, which cannot be read. Save it with format=\"fixed\".");
        }
        if (node instanceof Group group
                && type.equals("series")
                && group.getChild("values") instanceof Dataset values) {
            return Optional.of(Hdf5Values.read(values, place));
        }
        if (node instanceof Group group && type.equals("frame")) {
            Entry entry = choose(entries(group, place), place, wanted);
            return Optional.of(
                    Hdf5Values.column(entry.block, entry.index, place + ", column " + Wording.quote(entry.name)));
        }
        if (type.equals("frame") && node instanceof Dataset block && Hdf5Values.isTable(block)) {
            throw new InputException(place + " holds several columns of a pandas DataFrame. Set dataSetPath=\""
                    + node.getParent().getPath() + "\", and column to one of " + names(entries(node.getParent(), place))
                    + ".");
        }
        return Optional.empty();
    }

    private static List<Entry> entries(Group frame, String place) throws InputException {
        List<Entry> entries = new ArrayList<>();
        for (int b = 0;
                frame.getChild("block" + b + "_items") instanceof Dataset items
                        && frame.getChild("block" + b + "_values") instanceof Dataset block;
                b++) {
            Hdf5Checks.requireFilters(items, place);
            Object names = items.getDataFlat();
            for (int i = 0; i < Array.getLength(names); i++) {
                entries.add(new Entry(name(items, names, i), block, i));
            }
        }
        return entries;
    }

    // The names are UTF-8, but marked as ASCII, which is how jhdf would decode them.
    private static String name(Dataset items, Object names, int index) {
        if (!(names instanceof String[]) || items.isVariableLength()) {
            return String.valueOf(Array.get(names, index));
        }
        byte[] bytes = new byte[items.getDataType().getSize()];
        ((DatasetBase) items).getDataBuffer().get(index * bytes.length, bytes);
        return new String(bytes, StandardCharsets.UTF_8).replace("\0", "");
    }

    private static Entry choose(List<Entry> entries, String place, @Nullable String wanted) throws InputException {
        if (entries.isEmpty()) {
            throw new InputException(
                    place + " is a pandas DataFrame with no plain column names. Save the one column as a Series.");
        }
        String start = Objects.requireNonNullElse(wanted, "");
        List<Entry> exact = entries.stream()
                .filter(entry -> entry.name.equalsIgnoreCase(start))
                .toList();
        List<Entry> fitting = exact.isEmpty()
                ? entries.stream()
                        .filter(entry -> entry.name.regionMatches(true, 0, start, 0, start.length()))
                        .toList()
                : exact;
        if (fitting.size() != 1) {
            throw new InputException(place + " is a pandas DataFrame"
                    + (wanted == null ? "" : ", and column=" + Wording.quote(wanted) + " names no single column")
                    + ". Set column to one of " + names(entries) + ".");
        }
        return fitting.get(0);
    }

    private static String names(List<Entry> entries) {
        return entries.stream().map(entry -> Wording.quote(entry.name)).collect(Collectors.joining(", "));
    }
}
