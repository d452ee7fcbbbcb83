package org.fahrplan.series.hdf5;

import io.jhdf.AbstractNode;
import io.jhdf.api.Dataset;
import io.jhdf.filter.FilterManager;
import io.jhdf.object.datatype.BitField;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.message.FilterPipelineMessage;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;

/** Refuses, by name, a data set that holds no plain numbers, or that jhdf cannot unpack. */
final class Hdf5Checks {
    private static final Pattern MATLAB_NUMBERS = Pattern.compile("double|single|logical|u?int\\d+");

    /** Deflate, shuffle, Fletcher-32, LZF, LZ4 and bit shuffle. */
    private static final Set<Integer> READABLE = Set.of(1, 2, 3, 32000, 32004, 32008);

    private static final Map<Integer, String> UNREADABLE = Map.of(
            4, "SZIP", 5, "N-bit", 6, "scale-offset", 305, "LZO", 307, "bzip2", 32001, "Blosc", 32015, "Zstandard");

    static {
        FilterManager.addFilter(new Hdf5Checksum());
    }

    private Hdf5Checks() {}

    static void requireFilters(Dataset dataSet, String place) throws InputException {
        for (FilterPipelineMessage pipeline :
                ((AbstractNode) dataSet).getHeader().getMessagesOfType(FilterPipelineMessage.class)) {
            for (FilterPipelineMessage.FilterInfo filter : pipeline.getFilters()) {
                if (!READABLE.contains(filter.getId())) {
                    throw new InputException(place + " is packed with the filter "
                            + UNREADABLE.getOrDefault(filter.getId(), filter.getId() + " (" + filter.getName() + ")")
                            + ", which cannot be read. Save it with gzip, or run h5repack -f GZIP=4 on the file.");
                }
            }
        }
    }

    static void require(Dataset dataSet, String place) throws InputException {
        requireFilters(dataSet, place);
        Optional<String> content = disguised(dataSet).or(() -> unusable(dataSet.getDataType()));
        if (content.isPresent()) {
            throw new InputException(
                    place + " holds " + content.get() + ", but a series needs integers or floating-point numbers.");
        }
    }

    /** What MATLAB and pandas store as integers, though it is none. */
    private static Optional<String> disguised(Dataset dataSet) {
        if (dataSet.getAttribute("MATLAB_empty") != null) {
            return Optional.of("an empty MATLAB array");
        }
        return Hdf5Values.attribute(dataSet, "MATLAB_class")
                .filter(name -> !MATLAB_NUMBERS.matcher(name).matches())
                .map(name -> name.equals("char") ? "text" : "a MATLAB " + name)
                .or(() -> Stream.of("kind", "value_type")
                        .flatMap(name -> Hdf5Values.attribute(dataSet, name).stream())
                        .filter(kind -> kind.startsWith("datetime") || kind.startsWith("timedelta"))
                        .findFirst()
                        .map(kind -> "times"));
    }

    private static Optional<String> unusable(DataType type) {
        if (type instanceof FixedPoint whole) {
            return whole.getBitPrecision() == 8 * type.getSize()
                            && Set.of(1, 2, 4, 8).contains(type.getSize())
                    ? Optional.empty()
                    : Optional.of("packed numbers of " + whole.getBitPrecision() + " bits");
        }
        if (type instanceof FloatingPoint real) {
            // The exponents of IEEE's three formats.
            return Objects.equals(Map.of(2, 5, 4, 8, 8, 11).get(type.getSize()), (int) real.getExponentSize())
                    ? Optional.empty()
                    : Optional.of("numbers in a format other than float16, float32 and float64, such as long double");
        }
        // h5py stores booleans as an enumeration, and PyTables as a bit field.
        if (type instanceof EnumDataType names) {
            return Set.of("FALSE", "TRUE").containsAll(names.getEnumMapping().values())
                    ? Optional.empty()
                    : Optional.of("an enumeration");
        }
        if (type instanceof BitField && type.getSize() == 1) {
            return Optional.empty();
        }
        if (type instanceof CompoundDataType compound) {
            return Optional.of(compound.getMembers().stream()
                    .map(CompoundDataType.CompoundDataMember::getName)
                    .collect(Collectors.joining(", ", "compound records (", ")")));
        }
        return Optional.of(type.getJavaType() == String.class ? "text" : "arrays, references or opaque data");
    }
}
