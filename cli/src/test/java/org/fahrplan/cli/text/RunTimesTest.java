package org.fahrplan.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.junit.jupiter.api.Test;

class RunTimesTest {
    private static List<String> lines(String start, String hours) {
        ZonedDateTime begin = LocalDateTime.parse(start).atZone(ZoneId.of("Europe/Berlin"));
        Series on = Series.of(hours.length(), t -> hours.charAt(t) == '#' ? 1 : 0);
        return new RunTimes(new Horizon(hours.length(), 1, begin, true), on).lines();
    }

    @Test
    void oneDayNeedsNoDates() {
        assertThat(lines("2025-01-15T00:00", "##....#..............###"))
                .containsExactly("00:00-02:00, 06:00-07:00, 21:00-24:00");
        assertThat(lines("2025-01-15T00:00", "...")).containsExactly("never");
    }

    @Test
    void severalDaysAreDated() {
        assertThat(lines("2025-01-15T22:00", ".###.#"))
                .containsExactly("2025-01-15  23:00-02:00 (+1 d)", "2025-01-16  03:00-04:00");
    }

    @Test
    void followsTheClocksWhenTheyChange() {
        assertThat(lines("2025-03-30T00:00", ".#.")).containsExactly("01:00-03:00");
        assertThat(lines("2025-10-26T00:00", "..#.")).containsExactly("02:00(+02:00)-02:00(+01:00)");
    }

    @Test
    void aLongHorizonIsCutShort() {
        assertThat(lines("2025-01-01T00:00", ("#" + ".".repeat(23)).repeat(30)))
                .hasSize(9)
                .endsWith("2025-01-08  00:00-01:00", "and 22 more");
    }
}
