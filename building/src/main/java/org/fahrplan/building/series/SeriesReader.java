package org.fahrplan.building.series;

import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/** Brings a series, from wherever its element points, onto the horizon. An OSGi service. */
@ProviderType
public interface SeriesReader {
    /**
     * Begins to read the series of one situation. Each file is read once, however many series it holds. For one thread.
     *
     * @param folder what file names are relative to
     * @param confined whether only files {@link Confinement#within} it may be read
     * @param root the units of the configuration's root, which {@code add} is in
     */
    SeriesSource open(Path folder, boolean confined, Units root);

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
