package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.api.component.Quantity.ENERGY_PRICE;
import static org.fahrplan.api.component.Quantity.POWER;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a file, the outcome is values or an input error. */
class TextFuzzTest {
    private static final List<String> SEEDS = List.of(
            DownloadsTest.SMARD,
            DownloadsTest.TIBBER,
            DownloadsTest.FORECAST_SOLAR,
            DownloadsTest.PVGIS,
            DownloadsTest.A44,
            "Nr;Last [kWh]\n1;1.234,5\n2;-\n3;7",
            "1,5\n2,5\n\n3,5",
            "[[1736895600, 1], [1736899200, null], [1736902800, 3]]",
            "{\"time\": [\"1/15/2025 12:00 AM\", \"1/15/2025 1:00 AM\"], \"v\": [1, 2], \"utc_offset_seconds\": 3600}",
            "Datum,Zeit,kW\n27.10.24,02:00-03:00,1\n27.10.24,02:00-03:00,2\n15.01.25,00:00-24:00,3");
    private static final List<String> PIECES = List.of(
            "\n",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "-",
            ":",
            ".",
            "/",
            "0",
            "9",
            "99999999999",
            "1e999",
            "[",
            "]",
            "{",
            "}",
            "[]",
            "{}",
            "null",
            "<",
            "#",
            "Z",
            "+99",
            "€",
            "\0",
            "sep=",
            "\u0663",
            "(",
            "2025-01-15 ",
            "PT0S",
            "ſ");

    @TempDir
    Path folder;

    @Test
    void givesValuesOrAnInputError() throws Exception {
        int rounds = Integer.getInteger("fuzz.rounds", 1500);
        Random random = new Random(5);
        int read = 0;
        for (int round = 0; round < rounds; round++) {
            String text = mutate(SEEDS.get(round % SEEDS.size()), random);
            SeriesSpec element = SeriesSpec.file(folder, text).of(random.nextBoolean() ? POWER : ENERGY_PRICE);
            element.attributes.column = any(random, null, null, null, "watts", "P", "deutschland");
            element.attributes.fillGaps = any(random, null, "previous", "linear");
            element.attributes.decimalSeparator = any(random, null, null, ".", ",");
            element.attributes.stampsAt = any(random, null, null, null, "end", "instant");
            try {
                assertThat(DoubleStream.of(element.values(2))).as(text).allMatch(Double::isFinite);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).as(text).doesNotContain("Exception", "java.");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(read).isBetween(rounds / 50, rounds - 1);
    }

    private static @Nullable String any(Random random, @Nullable String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String mutate(String seed, Random random) {
        StringBuilder text = new StringBuilder(seed);
        for (int edits = random.nextInt(4); edits >= 0; edits--) {
            int at = random.nextInt(text.length() + 1);
            int end = Math.min(text.length(), at + random.nextInt(random.nextBoolean() ? 3 : 40));
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, end);
                case 1 -> text.insert(random.nextInt(text.length() + 1), text.substring(at, end));
                default -> text.replace(at, Math.min(end, at + 1), PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }
}
