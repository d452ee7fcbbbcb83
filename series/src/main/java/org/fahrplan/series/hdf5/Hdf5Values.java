package org.fahrplan.series.hdf5;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.StringData;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.UnstampedSeries;

/** The numbers and the unit of one HDF5 data set. */
public final class Hdf5Values {
    static final int MAX_VALUES = 4_000_000;

    private Hdf5Values() {}

    public static UnstampedSeries read(Dataset dataSet, String place) throws InputException {
        Hdf5Checks.require(dataSet, place);
        if (isTable(dataSet)) {
            throw new InputException(place + " is a table of "
                    + LongStream.of(dataSet.getDimensionsAsLong())
                            .mapToObj(Long::toString)
                            .collect(Collectors.joining(" x "))
                    + " values, but a series is one row or one column.");
        }
        return every(dataSet, 1, 0, place);
    }

    /** One column of a table. */
    static UnstampedSeries column(Dataset table, int index, String place) throws InputException {
        Hdf5Checks.require(table, place);
        int[] shape = table.getDimensions();
        return every(table, shape[shape.length - 1], index, place);
    }

    static boolean isTable(Dataset dataSet) {
        return LongStream.of(dataSet.getDimensionsAsLong())
                        .filter(length -> length > 1)
                        .count()
                > 1;
    }

    private static UnstampedSeries every(Dataset dataSet, int stride, int first, String place) throws InputException {
        if (dataSet.getSize() > MAX_VALUES) {
            throw new InputException(
                    place + " has " + dataSet.getSize() + " values, more than the limit of " + MAX_VALUES + ".");
        }
        if (dataSet.isEmpty() || dataSet.getSize() == 0) {
            throw new InputException(place + " holds no values.");
        }
        Object data = dataSet.getDataFlat();
        IntPredicate written = written(dataSet);
        Hdf5Coding coding = new Hdf5Coding(dataSet, place);
        return new UnstampedSeries(
                place,
                Array.getLength(data) / stride,
                i -> written.test(i * stride + first) ? coding.value(Array.get(data, i * stride + first)) : Double.NaN,
                attribute(dataSet, "unit").or(() -> attribute(dataSet, "units")).orElse(null));
    }

    // jhdf gives zeros for a chunk that was never written, whatever the fill value. Those values are missing.
    private static IntPredicate written(Dataset dataSet) {
        if (!(dataSet instanceof ChunkedDataset chunked)) {
            return i -> true;
        }
        int[] shape = chunked.getDimensions();
        int[] lengths = chunked.getChunkDimensions();
        Map<List<Integer>, Boolean> known = new HashMap<>();
        return i -> known.computeIfAbsent(chunkOf(i, shape, lengths), chunk -> {
            int[] offset = chunk.stream().mapToInt(Integer::intValue).toArray();
            try {
                // Some indexes list it at address -1. After a user block, that is the byte before the signature.
                ByteBuffer raw = chunked.getRawChunkBuffer(offset);
                return raw.hasRemaining()
                        && !Hdf5File.beginsWithSignature(raw.slice().position(1));
            } catch (HdfException e) {
                return false;
            }
        });
    }

    /** Where the chunk begins that holds the value of this index. */
    private static List<Integer> chunkOf(int index, int[] shape, int[] lengths) {
        Integer[] offset = new Integer[shape.length];
        int rest = index;
        for (int d = shape.length - 1; d >= 0; d--) {
            offset[d] = rest % shape[d] / lengths[d] * lengths[d];
            rest /= shape[d];
        }
        return List.of(offset);
    }

    /** An attribute as text; an array of one value counts as that value. */
    public static Optional<String> attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.isEmpty()) {
            return Optional.empty();
        }
        // netCDF and MATLAB mark all text as ASCII, and jhdf would then lose the ° of °C.
        if (attribute.getDataType() instanceof StringData && attribute.getSize() == 1) {
            byte[] bytes = new byte[attribute.getDataType().getSize()];
            attribute.getBuffer().get(0, bytes);
            String text = new String(bytes, StandardCharsets.UTF_8);
            text = text.contains("\uFFFD") ? new String(bytes, StandardCharsets.ISO_8859_1) : text;
            return Optional.of(text.split("\0", 2)[0].strip());
        }
        Object value = attribute.getData();
        while (value.getClass().isArray() && Array.getLength(value) == 1) {
            value = Array.get(value, 0);
        }
        return Optional.of(
                value.getClass().isArray() ? Wording.count(Array.getLength(value), "value") : value.toString());
    }
}
