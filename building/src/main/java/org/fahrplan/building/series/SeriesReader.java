package org.fahrplan.building.series;

import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Brings a series, from wherever its element points, onto the horizon. An OSGi service. */
@ProviderType
public interface SeriesReader {
    /**
     * Begins to read the series of one situation. Each file is read once, however many series it holds.
     *
     * @param folder what file names are relative to
     * @param confined whether only files {@link Confinement#within} it may be read
     * @param root the units of the configuration's root, which {@code add} is in
     */
    Reading open(Path folder, boolean confined, Units root);

    /** The series of one situation. For one thread. */
    @ProviderType
    interface Reading extends SeriesSource, AutoCloseable {

        @Override
        void close();
    }

    /**
     * A series element as written; what it leaves out is null.
     *
     * @param name the component's id and the element, as in {@code grid/ElectricEnergyPrice}. A row that is itself a series
     *     adds its own attributes, as in {@code pump/CoefficientOfPerformance circuit="water"}
     * @param stated the situation's horizon: values without time stamps begin at its start, one for each of its units
     * @param quantity what the values measure
     * @param unit the unit that the element itself states for that quantity
     * @param inherited the units in force around the element
     * @param text the inline values; blank if there are none
     * @param column the beginning of a column's header, in a CSV, JSON or XML file
     * @param timeZone the zone of stamps that have no offset, in a file that states none
     * @param fillGaps {@code previous} or {@code linear}
     */
    record Source(
            String name,
            Horizon stated,
            Quantity quantity,
            @Nullable String unit,
            Units inherited,
            String text,
            @Nullable Double value,
            @Nullable String fileName,
            @Nullable String dataSetPath,
            @Nullable Integer offset,
            @Nullable Double hoursPerValue,
            double scale,
            double add,
            @Nullable String column,
            @Nullable String timeZone,
            @Nullable String fillGaps,
            Notation notation) {}

    /**
     * What an element says of how its text file is written, for where the file leaves that open.
     *
     * @param encoding the name of a character set
     * @param decimalSeparator a point or a comma
     * @param dateOrder {@code DMY}, {@code MDY} or {@code YMD}
     * @param stampsAt which point of its interval a stamp marks: {@code start}, {@code end}, or {@code instant}
     */
    record Notation(
            @Nullable String encoding,
            @Nullable String decimalSeparator,
            @Nullable String dateOrder,
            @Nullable String stampsAt) {
        /** Nothing is said. */
        public static final Notation OPEN = new Notation(null, null, null, null);
    }

    /**
     * How a series was understood, in words for people.
     *
     * @param source such as {@code prices.csv, column "Price"}, {@code inline} or {@code constant}
     * @param unit the unit that the values were read in; {@code 1} for plain numbers
     * @param zone the zone that the stamps were read in; null if there are no stamps
     * @param step how long the values within the horizon last, such as {@code 15 min}; null for a constant
     */
    record Understanding(
            String source,
            String unit,
            @Nullable String zone,
            @Nullable String step) {}

    /**
     * A series as understood.
     *
     * @param values one finite value per time unit, in standard units, after scale and add
     * @param file the file that they came from
     * @param warnings what was odd; the caller puts the XML element's place before each
     */
    record Result(Series values, @Nullable Path file, List<String> warnings, Understanding understanding) {}
}
