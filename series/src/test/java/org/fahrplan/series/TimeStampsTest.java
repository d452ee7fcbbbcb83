package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimeStampsTest {
    @TempDir
    Path folder;

    /** Rows with these stamps, and the values 1, 2, 3 and so on. */
    private SeriesSpec rows(String header, String day, String... times) throws IOException {
        return SeriesSpec.file(
                folder,
                header + ";load\n"
                        + IntStream.range(0, times.length)
                                .mapToObj(i -> day + times[i] + ";" + (i + 1))
                                .collect(Collectors.joining("\n")));
    }

    private SeriesSpec today(String... times) throws IOException {
        return rows("time", "2025-01-15 ", times);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time | 2025-01-14T23:00:00.000Z | 2025-01-15T00:00:00.000Z
            time | 2025-01-15T04:30+0530 | 2025-01-14 19:00-05:00
            time | 2025-01-15T00:00+01:00[Europe/Berlin] | 2025-01-15 01:00 CET
            Zeit | 15.01.2025 | Mi, 15.1.25 1:00 Uhr
            time | 15/01/2025 00:00 | 15/01/2025 01:00
            time | 1/15/2025 12:00 AM | 1/15/2025 1:00:00 AM
            time | 2025/01/14 24:00 | 15 Jan 2025 01:00
            time | Jan 15, 2025 12:00 AM | Jan 15, 2025 1:00 AM
            time | 1736895600 | 1736899200
            t | 1736895600000 | 1736899200000
            time | 202501150000 | 20250115T010000
            MESS_DATUM | 2025011500 | 2025011501
            time | 45672 | 45672.041667
            time (UTC) | 2025-01-14 23:00 | 2025-01-15 00:00
            Date (GMT+2) | 2025-01-15 01:00 | 2025-01-15 02:00
            Datum;Uhrzeit | 15.01.2025;00:00 | 15.01.2025;01:00
            Ende;Anfang;Datum | 01:00;00:00;15.01.2025 | 02:00;01:00;15.01.2025
            Datum;Zeit | 15.01.2025;00:00-01:00 | 15.01.2025;01:00 – 01:59
            period_end | 2025-01-15 01:00 | 2025-01-15 02:00
            time | 2025-01-14T23:00Z/2025-01-15T00:00Z | 2025-01-15T00:00Z/2025-01-15T01:00Z
            """)
    void readsEveryNotation(String header, String first, String second) throws Exception {
        rows(header, "", first, second).gives(1, 2);
    }

    @Test
    void asksForTheOrderOfADateThatLeavesItOpen() throws Exception {
        SeriesSpec series = rows("time", "01/02/2024 ", "00:00", "01:00").from("2024-01-02T00:00");
        series.isRefused(2, "Line 2", "01/02/2024", "dateOrder");
        series.with(e -> e.attributes.dateOrder = "MDY").gives(1, 2);
        rows("time", "", "01/02/2024 23:00", "02/02/2024 00:00")
                .from("2024-02-01T23:00")
                .gives(1, 2);
    }

    @Test
    void followsTheClockChanges() throws Exception {
        rows("time", "27.10.2024 ", "01:00", "02:00", "02:00", "03:00")
                .from("2024-10-27T01:00")
                .gives(1, 2, 3, 4);
        rows("time", "27.10.2024 ", "03:00", "02:00", "02:00", "01:00")
                .from("2024-10-27T01:00")
                .gives(4, 3, 2, 1);
        rows("time", "27.10.2024 ", "00:00", "01:00", "02:00", "03:00")
                .from("2024-10-27T01:00")
                .isRefused(4, "02:00+01:00");
        rows("time", "31.03.2024 ", "00:00", "01:00", "03:00")
                .from("2024-03-31T00:00")
                .gives(1, 2, 3);
        SeriesSpec winter =
                rows("time", "31.03.2024 ", "01:00", "02:00", "03:00").from("2024-03-31T01:00");
        winter.isRefused(2, "clocks skip", "line 3", "timeZone");
        winter.with(e -> e.attributes.timeZone = "+01:00").gives(1, 2, 3);
    }

    @Test
    void tellsAChangeOfStepFromAGap() throws Exception {
        today("00:00", "01:00", "02:00", "02:15", "02:30", "02:45").gives(1, 2, 4.5);
        today("00:00", "00:15", "00:30", "00:45", "01:00", "02:00", "03:00").gives(2.5, 5, 6, 7);
        today("00:00", "02:00", "03:00", "04:00").isRefused(3, "01:00 on 2025-01-15", "line 2", "fillGaps");
        today("00:00", "01:00", "02:00", "04:00", "06:00", "08:00", "09:00", "10:00")
                .isRefused(5, "03:00");
        today("00:00", "00:15", "00:45", "01:15", "01:30").isRefused(1, "00:30");
        today("00:00").isRefused(1, "hoursPerValue");
        today("00:00", "01:00").isRefused(3, "02:00", "runs from");
    }

    @Test
    void fillsGapsOnlyIfAsked() throws Exception {
        SeriesSpec series = today("00:00", "01:00", "02:00", "06:00").from("2025-01-15T04:00");
        series.with(e -> e.attributes.fillGaps = "previous").gives(3, 3, 4, 4);
        series.with(e -> e.attributes.fillGaps = "linear").gives(3.5, 3.75, 4);
        assertThat(series.read(1).warnings()).singleElement().asString().contains("04:00");
        series.with(e -> e.attributes.fillGaps = "previous")
                .from("2026-01-15T00:00")
                .isRefused(1, "runs from");
        SeriesSpec.inline("1 NaN NaN 4")
                .with(e -> e.attributes.fillGaps = "linear")
                .gives(1, 2, 3, 4);
        SeriesSpec.inline("1 NaN 3")
                .with(e -> e.attributes.fillGaps = "previous")
                .with(e -> e.attributes.offset = 1)
                .gives(1, 3);
        SeriesSpec.inline("NaN 1").with(e -> e.attributes.fillGaps = "previous").isRefused(2, "before the gap");
        SeriesSpec.inline("1").with(e -> e.attributes.fillGaps = "zero").isRefused(1, "previous, linear");
    }

    @Test
    void aDefectCountsOnlyWithinTheHorizon() throws Exception {
        SeriesSpec series = today("00:00", "00:00", "01:00", "02:00", "03:xx", "04:00");
        series.isRefused(1, "two values", "line 2", "line 3");
        series.from("2025-01-15T01:00").gives(3, 4);
        series.isRefused(3, "03:00", "Line 6", "03:xx");
    }

    @Test
    void needsAZoneOnBothSidesOrOnNeither() throws Exception {
        Consumer<SeriesSpec> unzoned = e -> {
            e.zoned = false;
            e.start = ZonedDateTime.parse("2025-01-15T00:00Z");
        };
        today("00:00", "01:00").with(unzoned).gives(1, 2);
        today("00:00Z", "01:00Z").with(unzoned).isRefused(2, "timeZone on BuildingSituation");
    }
}
