package org.fahrplan.series;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.building.series.SeriesReader.Result;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.series.values.Conversion;
import org.fahrplan.series.values.Fill;
import org.fahrplan.series.values.RawSeries;

/** The steps that every series takes: find its values, bring them onto the horizon, convert them. */
record SituationSeries(SeriesFiles files, Units root) implements SeriesSource {

    @Override
    public Result read(SeriesRequest request, Horizon horizon) throws InputException {
        requireOneSource(request);
        requireFinite("scale", request.element().scale);
        requireFinite("add", request.element().add);
        List<String> warnings = new ArrayList<>();
        Fill.of(request);
        Double constant = request.element().value;
        if (constant != null) {
            requireFinite("value", constant);
            Conversion conversion = Conversion.of(request);
            return new Result(
                    convert(Series.constant(constant), conversion, request, horizon),
                    null,
                    List.of(),
                    new SeriesReader.Understanding("constant", conversion.symbol(), null, null));
        }
        String fileName = request.element().fileName;
        Path file = fileName == null ? null : files.find(fileName, warnings);
        RawSeries values = file == null
                ? InlineValues.parse(request.text())
                : files.open(file).column(request);
        Conversion conversion = Conversion.of(request, values, warnings);
        RawSeries.Aligned aligned = values.onto(horizon, request, warnings);
        SeriesReader.Understanding understanding = new SeriesReader.Understanding(
                file == null ? "inline" : values.place(),
                Objects.requireNonNullElse(aligned.unit(), conversion.symbol()),
                aligned.zone(),
                aligned.step());
        return new Result(
                convert(aligned.values(), conversion, request, horizon), file, List.copyOf(warnings), understanding);
    }

    // Scaling is the same in any unit, so only the addend needs the root's.
    private Series convert(Series raw, Conversion conversion, SeriesRequest request, Horizon horizon)
            throws InputException {
        double add = request.element().add * root.factor(request.quantity());
        Series values = raw.map(value -> conversion.apply(value) * request.element().scale + add);
        for (int t = 0; t < horizon.units(); t++) {
            if (!Double.isFinite(values.at(t))) {
                throw new InputException("The value at " + horizon.describe(t * horizon.hoursPerUnit())
                        + " is too large to compute with, once its unit, scale and add are applied.");
            }
        }
        return values;
    }

    private static void requireOneSource(SeriesRequest request) throws InputException {
        List<String> given = new ArrayList<>();
        if (request.element().fileName != null) {
            given.add("fileName");
        } else if (request.element().dataSetPath != null) {
            throw new InputException("dataSetPath needs a fileName to look in.");
        } else if (request.element().column != null) {
            throw new InputException("column needs a fileName to look in.");
        }
        if (request.element().value != null) {
            given.add("value");
        }
        if (!request.text().isBlank()) {
            given.add("inline values");
        }
        if (given.isEmpty()) {
            throw new InputException(
                    "The series has no values. Give it a fileName, a constant value, or numbers as its text.");
        }
        if (given.size() > 1) {
            throw new InputException("The series has " + String.join(" and ", given) + ". Keep only one of them.");
        }
    }

    private static void requireFinite(String attribute, double value) throws InputException {
        if (!Double.isFinite(value)) {
            throw new InputException(attribute + " is " + value + ", but must be a finite number.");
        }
    }
}
