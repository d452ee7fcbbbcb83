package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.function.Consumer;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesElement;
import org.fahrplan.building.series.SeriesReader.Result;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.building.series.SeriesSource;
import org.jspecify.annotations.Nullable;

/** A series element under test, in a situation of quarter hours from midnight. */
final class SeriesSpec {
    Quantity quantity = Quantity.POWER;
    Units root = Units.STANDARD;
    Units inherited = Units.STANDARD;
    Path folder = Path.of("");
    String text = "";
    double hoursPerUnit = 0.25;
    ZonedDateTime start = ZonedDateTime.parse("2025-01-15T00:00Z");
    boolean zoned;
    final SeriesElement attributes = new SeriesElement();

    @Nullable
    String unit;

    static SeriesSpec inline(String text) {
        return new SeriesSpec().with(element -> element.text = text);
    }

    static SeriesSpec in(Path folder, String fileName, @Nullable String dataSetPath) {
        SeriesSpec element = new SeriesSpec();
        element.folder = folder;
        element.attributes.fileName = fileName;
        element.attributes.dataSetPath = dataSetPath;
        return element;
    }

    /** A file with this content, in a situation of hours from midnight in Berlin. */
    static SeriesSpec file(Path folder, byte[] content) throws IOException {
        Files.write(folder.resolve("data.txt"), content);
        return in(folder, "data.txt", null).with(e -> e.hoursPerUnit = 1).from("2025-01-15T00:00");
    }

    static SeriesSpec file(Path folder, String content) throws IOException {
        return file(folder, content.getBytes(StandardCharsets.UTF_8));
    }

    SeriesSpec from(String berlin) {
        start = LocalDateTime.parse(berlin).atZone(ZoneId.of("Europe/Berlin"));
        zoned = true;
        return this;
    }

    SeriesSpec of(Quantity measured) {
        return with(e -> e.quantity = measured);
    }

    void gives(double... expected) throws InputException {
        assertThat(values(expected.length)).containsExactly(expected, within(1e-9));
    }

    SeriesSpec with(Consumer<SeriesSpec> change) {
        change.accept(this);
        return this;
    }

    Result read(int units) throws InputException {
        SeriesService service = new SeriesService();
        Horizon horizon = new Horizon(units, hoursPerUnit, start, zoned);
        SeriesSource reading = service.open(folder, false, root);
        return reading.read(new SeriesRequest("series", horizon, quantity, unit, inherited, text, attributes), horizon);
    }

    double[] values(int units) throws InputException {
        return read(units).values().toArray(units);
    }

    void isRefused(int units, String... words) {
        assertThatThrownBy(() -> read(units)).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
