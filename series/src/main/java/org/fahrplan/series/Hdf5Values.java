package org.fahrplan.series;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.fahrplan.api.plan.InputException;

/** The numbers and the unit of one HDF5 data set. */
final class Hdf5Values {
    static final int MAX_VALUES = 4_000_000;

    private Hdf5Values() {}

    static Column read(Dataset dataSet, String place) throws InputException {
        if (!isNumeric(dataSet.getDataType())) {
            throw new InputException(place + " holds " + (dataSet.getJavaType() == String.class ? "text" : "records")
                    + ", but a series needs integers or floating-point numbers.");
        }
        long[] shape = dataSet.getDimensionsAsLong();
        if (LongStream.of(shape).filter(length -> length > 1).count() > 1) {
            throw new InputException(place + " is a table of "
                    + LongStream.of(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "))
                    + " values, but a series is one row or one column.");
        }
        if (dataSet.getSize() > MAX_VALUES) {
            throw new InputException(
                    place + " has " + dataSet.getSize() + " values, more than the limit of " + MAX_VALUES + ".");
        }
        if (dataSet.isEmpty() || dataSet.getSize() == 0) {
            throw new InputException(place + " holds no values.");
        }
        Object data = dataSet.getDataFlat();
        IntPredicate written = written(dataSet);
        return new Column(
                place,
                Array.getLength(data),
                i -> written.test(i) ? number(Array.get(data, i)) : Double.NaN,
                attribute(dataSet, "unit").or(() -> attribute(dataSet, "units")).orElse(null));
    }

    // h5py stores booleans as an enumeration.
    private static boolean isNumeric(DataType type) {
        return type instanceof EnumDataType names
                ? Set.of("FALSE", "TRUE").containsAll(names.getEnumMapping().values())
                : (type instanceof FixedPoint || type instanceof FloatingPoint);
    }

    // A float's 3.7 means 3.7, not the 3.70000005 that would exceed a limit of 3.7.
    private static double number(Object value) {
        if (value instanceof String flag) {
            return flag.equals("TRUE") ? 1 : 0;
        }
        return value instanceof Float single ? Double.parseDouble(single.toString()) : ((Number) value).doubleValue();
    }

    // jhdf gives zeros for a chunk that was never written, whatever the fill value. Those values are missing.
    private static IntPredicate written(Dataset dataSet) {
        if (!(dataSet instanceof ChunkedDataset chunked)) {
            return i -> true;
        }
        int[] shape = chunked.getDimensions();
        int axis = IntStream.range(0, shape.length)
                .filter(d -> shape[d] > 1)
                .findFirst()
                .orElse(0);
        int length = chunked.getChunkDimensions()[axis];
        Map<Integer, Boolean> known = new HashMap<>();
        return i -> known.computeIfAbsent(i / length, chunk -> {
            int[] offset = new int[shape.length];
            offset[axis] = chunk * length;
            try {
                // Some indexes list it at address -1. After a user block, that is the byte before the signature.
                ByteBuffer raw = chunked.getRawChunkBuffer(offset);
                return raw.hasRemaining()
                        && !Hdf5Format.beginsWithSignature(raw.slice().position(1));
            } catch (HdfException e) {
                return false;
            }
        });
    }

    /** An attribute as text; an array of one value counts as that value. */
    static Optional<String> attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        if (attribute == null || attribute.isEmpty()) {
            return Optional.empty();
        }
        Object value = attribute.getData();
        while (value.getClass().isArray() && Array.getLength(value) == 1) {
            value = Array.get(value, 0);
        }
        return Optional.of(
                value.getClass().isArray() ? Wording.count(Array.getLength(value), "value") : value.toString());
    }
}
