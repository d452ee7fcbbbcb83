package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import org.fahrplan.api.component.Horizon;

/** A horizon on the real time line. */
final class HorizonTimes {
    private HorizonTimes() {}

    /** When a unit begins; the unit may lie outside the horizon. */
    static Instant boundary(Horizon horizon, int unit) {
        return horizon.time(unit * horizon.hoursPerUnit()).toInstant();
    }

    static Instant end(Horizon horizon) {
        return boundary(horizon, horizon.units());
    }

    /** The unit that holds at a moment: -1 before the horizon, and the number of units after it. */
    static int unitAt(Horizon horizon, Instant time) {
        double units = Duration.between(boundary(horizon, 0), time).toMillis() / 3.6e6 / horizon.hoursPerUnit();
        int unit = (int) Math.max(0, Math.min(horizon.units(), Math.round(units)));
        return time.isBefore(boundary(horizon, unit)) ? unit - 1 : unit;
    }

    static boolean covers(Horizon horizon, Instant time) {
        int unit = unitAt(horizon, time);
        return unit >= 0 && unit < horizon.units();
    }

    /** Whether it lies within some 30,000 years of today, so that no reckoning with it overflows. */
    static boolean isPlausible(Instant time) {
        return Math.abs(time.getEpochSecond()) < 1_000_000_000_000L;
    }

    /** A span for people, as in {@code 15 min}. */
    static String span(Duration span) {
        long seconds = span.abs().toSeconds();
        if (seconds < 120) {
            return seconds + " s";
        }
        return seconds < 7200 ? seconds / 60 + " min" : seconds / 3600 + " h";
    }
}
