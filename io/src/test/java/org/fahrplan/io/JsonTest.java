package org.fahrplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    private static final Instant NOON = Instant.parse("2025-01-15T12:00:00.5Z");

    @TempDir
    Path folder;

    private record Level(
            double value, boolean isOn, @Nullable Instant time) {
        public boolean isEmpty() {
            return value == 0;
        }
    }

    private record Stored(
            int format,
            Instant made,
            @Nullable Double gap,
            Map<String, List<Level>> levels,
            List<Map<String, String>> texts) {
        Stored {
            Objects.requireNonNull(made);
        }
    }

    @Test
    void isAsciiAndHasNoInfinity() {
        assertThat(Json.of(Map.of("ä\"", List.of(1.5, 2.0, 3, Double.NEGATIVE_INFINITY, "a\nb"))))
                .isEqualTo("{\"\\u00E4\\\"\":[1.5,2.0,3,null,\"a\\nb\"]}");
        assertThat(Json.of(new double[] {1e-7, Double.NaN})).isEqualTo("[1.0E-7,null]");
    }

    @Test
    void writesARecordsComponentsInOrderAndNothingElse() {
        assertThat(Json.of(new Level(0, true, null))).isEqualTo("{\"value\":0.0,\"isOn\":true,\"time\":null}");
    }

    @Test
    void joinsObjectsAndRoundsOnRequest() {
        assertThat(Json.of(Json.join(new Level(1, true, NOON), Map.of("value", 2.0 / 3)), Units::number))
                .isEqualTo("{\"value\":" + Units.number(2.0 / 3) + ",\"isOn\":true,\"time\":\"" + NOON + "\"}");
    }

    @Test
    void readsBackWhatItIndented() throws IOException {
        List<Level> levels = List.of(new Level(0.1 + 0.2, true, NOON), new Level(0, false, null));
        Stored stored = new Stored(2, NOON, null, Map.of("kühl", levels), List.of(Map.of("a", "b")));
        Path file = Files.writeString(folder.resolve("state.json"), Json.indented(stored));

        assertThat(file).content().contains("  \"format\" : 2,");
        assertThat(Json.read(file, Stored.class)).isEqualTo(stored);
        assertThat(Json.of(Json.read(file))).isEqualTo(Json.of(stored));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "null", "[]", "\"a\"", "{}", "{\"made\":\"noon\"}", "{\"made\":\"2025-01-15T12:00:00Z\""})
    void namesADamagedFile(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("state.json"), content);

        assertThatIOException()
                .isThrownBy(() -> Json.read(file, Stored.class))
                .withMessage("state.json is damaged")
                .withNoCause();
    }
}
