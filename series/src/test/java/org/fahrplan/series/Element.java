package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.function.Consumer;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.SeriesReader;
import org.fahrplan.api.plan.SeriesReader.Result;
import org.fahrplan.api.plan.SeriesReader.Source;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;

/** A series element under test, in a situation of quarter hours from midnight. */
final class Element {
    Quantity quantity = Quantity.POWER;
    Units root = Units.STANDARD;
    Units inherited = Units.STANDARD;
    Path folder = Path.of("");
    String text = "";
    double scale = 1;
    double add;

    @Nullable
    String unit;

    @Nullable
    Double value;

    @Nullable
    String fileName;

    @Nullable
    String dataSetPath;

    @Nullable
    String column;

    @Nullable
    Integer offset;

    @Nullable
    Double hoursPerValue;

    static Element inline(String text) {
        return new Element().with(element -> element.text = text);
    }

    static Element in(Path folder, String fileName, @Nullable String dataSetPath) {
        Element element = new Element();
        element.folder = folder;
        element.fileName = fileName;
        element.dataSetPath = dataSetPath;
        return element;
    }

    Element with(Consumer<Element> change) {
        change.accept(this);
        return this;
    }

    Result read(int units) throws InputException {
        SeriesService service = new SeriesService();
        service.addFormat(new Hdf5Format());
        Horizon horizon = new Horizon(units, 0.25, ZonedDateTime.parse("2025-01-15T00:00Z"), false);
        try (SeriesReader.Reading reading = service.open(folder, horizon, root)) {
            return reading.read(new Source(
                    quantity,
                    unit,
                    inherited,
                    text,
                    value,
                    fileName,
                    dataSetPath,
                    offset,
                    hoursPerValue,
                    scale,
                    add,
                    column,
                    null,
                    null,
                    SeriesReader.Notation.OPEN));
        }
    }

    double[] values(int units) throws InputException {
        return read(units).values().toArray(units);
    }

    void isRefused(int units, String... words) {
        assertThatThrownBy(() -> read(units)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
