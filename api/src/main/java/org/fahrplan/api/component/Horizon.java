package org.fahrplan.api.component;

import java.io.Serializable;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;

/**
 * The time that a plan covers, in time units of equal real length.
 *
 * @param units the number of time units, N
 * @param hoursPerUnit their length in hours, Δ
 * @param start when the first begins, in the situation's zone
 * @param zoned whether the situation states a zone or an offset; if not, its clock time stands here as UTC
 */
public record Horizon(int units, double hoursPerUnit, ZonedDateTime start, boolean zoned) implements Serializable {
    private static final double TOLERANCE = 1e-9;
    private static final int VERY_LONG = Integer.MAX_VALUE / 4;

    /** These hours in whole units, rounded up. */
    public int ceil(double hours) {
        return clamp(Math.ceil(hours / hoursPerUnit - TOLERANCE));
    }

    /** These hours in whole units, rounded down. */
    public int floor(double hours) {
        return clamp(Math.floor(hours / hoursPerUnit + TOLERANCE));
    }

    // Sums of a few durations must not overflow, even of infinite ones.
    private static int clamp(double units) {
        return (int) Math.max(-VERY_LONG, Math.min(VERY_LONG, units));
    }

    /** The whole length in hours. */
    public double hours() {
        return units * hoursPerUnit;
    }

    /** The moment so many hours after the start, to the millisecond. Unit t begins at {@code t × hoursPerUnit}. */
    public ZonedDateTime time(double hours) {
        return start.plus(Duration.ofMillis(Math.round(hours * 3_600_000)));
    }

    /** That moment in ISO 8601, with its offset if the situation has one. */
    public String iso(double hours) {
        return (zoned ? DateTimeFormatter.ISO_OFFSET_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
                .format(time(hours));
    }

    /** That moment for people, as in {@code 01:00 on 2025-01-15}; an hour that occurs twice gets its offset. */
    public String describe(double hours) {
        ZonedDateTime time = time(hours);
        boolean twice = time.getZone()
                        .getRules()
                        .getValidOffsets(time.toLocalDateTime())
                        .size()
                > 1;
        return time.toLocalTime() + (twice ? time.getOffset().toString() : "") + " on " + time.toLocalDate();
    }

    /** The part of so many units that begins with unit {@code from}. */
    public Horizon slice(int from, int length) {
        return new Horizon(length, hoursPerUnit, time(from * hoursPerUnit), zoned);
    }
}
