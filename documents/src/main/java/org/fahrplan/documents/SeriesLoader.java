package org.fahrplan.documents;

import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Bounds;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.documents.schema.SeriesElement;

/** Reads the series of one situation, and holds their values to their parameters' ranges. */
final class SeriesLoader {
    /** Values this little below their range are the rounding of whoever computed them. */
    private static final double ROUNDING = 1e-9;

    private final SeriesReader.Reading reading;
    private final Horizon horizon;
    private final Units root;
    private final Set<Path> files = new LinkedHashSet<>();
    private final IdentityHashMap<Series, SeriesReader.Understanding> understood = new IdentityHashMap<>();

    SeriesLoader(SeriesReader.Reading reading, Horizon horizon, Units root) {
        this.reading = reading;
        this.horizon = horizon;
        this.root = root;
    }

    Horizon horizon() {
        return horizon;
    }

    Set<Path> files() {
        return files;
    }

    /** How a series that was loaded here was understood. */
    SeriesReader.Understanding understanding(Series values) {
        return Objects.requireNonNull(understood.get(values));
    }

    Optional<Series> load(Place place, SeriesElement element, Parameter parameter, Units outside) {
        SeriesReader.Result result;
        try {
            result = reading.read(element.source(place.node(), parameter.quantity(), outside));
        } catch (InputException e) {
            e.messages().forEach(place::error);
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            place.error("reading it needs more memory than Java's limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB. Shorten the series, or raise -Xmx in JAVA_OPTS.");
            return Optional.empty();
        }
        result.warnings().forEach(place::warning);
        Path file = result.file();
        if (file != null) {
            files.add(file);
        }
        Bounds bounds = parameter.bounds();
        Series values = result.values().map(value -> value < 0 && value > -ROUNDING ? 0 : value);
        for (int t = 0; t < horizon.units(); t++) {
            double value = values.at(t);
            if (!bounds.contains(value) || Math.abs(value) > ValueText.LARGEST) {
                place.error("the value%s at %s is %s, but must be %s."
                        .formatted(
                                file == null ? "" : " from " + file.getFileName(),
                                horizon.describe(t * horizon.hoursPerUnit()),
                                root.format(value, parameter.quantity()),
                                bounds.contains(value) ? "within the limit of 1e12" : bounds));
                return Optional.empty();
            }
        }
        understood.put(values, result.understanding());
        return Optional.of(values);
    }
}
