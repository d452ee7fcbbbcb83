package org.fahrplan.building.bind;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.Bounds;
import org.fahrplan.building.form.FieldValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.building.series.SeriesElement;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.building.series.SeriesSummary;

/** Fetches the series of one building, and holds their values to their parameters' ranges. */
final class SeriesLoader {
    /** Values this little below their range are the rounding of whoever computed them. */
    private static final double ROUNDING = 1e-9;

    private final SeriesSource source;
    private final Horizon horizon;
    private final Definition definition;
    private final Findings findings;
    private final Set<Path> files = new LinkedHashSet<>();
    private final List<SeriesSummary> summaries = new ArrayList<>();

    SeriesLoader(SeriesSource source, Horizon horizon, Definition definition, Findings findings) {
        this.source = source;
        this.horizon = horizon;
        this.definition = definition;
        this.findings = findings;
    }

    Set<Path> files() {
        return files;
    }

    List<SeriesSummary> summaries() {
        return summaries;
    }

    /** Empty if that fails, which is then reported. The label tells the element from the others of its component. */
    Optional<Series> load(String id, String label, ElementValues element, Parameter parameter, Units outside) {
        Place place = element.place();
        SeriesElement stated = new SeriesElement();
        FieldValues.setAll(Form.of(SeriesElement.class), stated, element.attributes(), horizon);
        SeriesRequest request = new SeriesRequest(
                id + "/" + label,
                definition.situation().horizon(),
                parameter.quantity(),
                UnitAttribute.stated(element.unitAttributes(), parameter.quantity())
                        .orElse(null),
                outside,
                element.text(),
                stated);
        SeriesReader.Result result;
        try {
            result = source.read(request, horizon);
        } catch (InputException e) {
            e.messages().forEach(message -> findings.error(place, message));
            return Optional.empty();
        } catch (OutOfMemoryError e) {
            findings.error(
                    place,
                    "reading it needs more memory than Java's limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB. Shorten the series, or raise -Xmx in JAVA_OPTS.");
            return Optional.empty();
        }
        result.warnings().forEach(message -> findings.warning(place, message));
        Path file = result.file();
        if (file != null) {
            files.add(file);
        }
        Bounds bounds = parameter.bounds();
        Series values = result.values().map(value -> value < 0 && value > -ROUNDING ? 0 : value);
        for (int t = 0; t < horizon.units(); t++) {
            double value = values.at(t);
            if (!bounds.contains(value) || Math.abs(value) > ValueText.LARGEST) {
                findings.error(
                        place,
                        "the value%s at %s is %s, but must be %s."
                                .formatted(
                                        file == null ? "" : " from " + file.getFileName(),
                                        horizon.describe(t * horizon.hoursPerUnit()),
                                        definition.units().format(value, parameter.quantity()),
                                        bounds.contains(value) ? "within the limit of 1e12" : bounds));
                return Optional.empty();
            }
        }
        summaries.add(new SeriesSummary(
                id,
                label,
                parameter.quantity(),
                result.understanding(),
                values.min(),
                values.sum(horizon.units()) / horizon.units(),
                values.max()));
        return Optional.of(values);
    }
}
