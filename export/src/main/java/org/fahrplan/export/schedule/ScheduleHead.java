package org.fahrplan.export.schedule;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.time.Zones;

/**
 * What a schedule file states of the whole schedule, by the same names in every format. In reading, what the attributes
 * do not state is taken from the building.
 */
record ScheduleHead(String fileName, Function<String, Optional<String>> attributes, Building building) {
    private static final int FORMAT_VERSION = 1;

    /** The attributes to write: text and numbers. */
    static Map<String, Object> of(Schedule schedule) {
        Horizon horizon = schedule.horizon();
        Map<String, Object> head = new LinkedHashMap<>();
        head.put("formatVersion", FORMAT_VERSION);
        head.put("status", schedule.status());
        head.put("objective", schedule.objective());
        head.put("bound", schedule.bound());
        head.put("solver", schedule.solver());
        head.put("priceUnit", schedule.priceUnit());
        head.put("start", horizon.iso(0));
        head.put("hoursPerTimeUnit", horizon.hoursPerUnit());
        if (horizon.zoned()) {
            head.put("timeZone", Zones.name(horizon.start().getZone()));
        }
        return head;
    }

    /** The values to write. Adding zero turns -0.0 into 0.0. */
    static double[] values(Schedule.DataSet set, Horizon horizon) {
        return set.values().map(value -> value + 0.0).toArray(horizon.units());
    }

    /** Reads the data sets of all components. */
    interface Body {
        Map<String, Map<String, Schedule.DataSet>> read() throws InputException;
    }

    Schedule schedule(Body body) throws InputException {
        if (number("formatVersion", FORMAT_VERSION) > FORMAT_VERSION) {
            throw wrong("formatVersion", "at most " + FORMAT_VERSION + " for this version of Fahrplan");
        }
        String priceUnit = text("priceUnit", building.units().price());
        if (!List.of("ct", "EUR").contains(priceUnit)) {
            throw wrong("priceUnit", "ct or EUR");
        }
        return new Schedule(
                horizon(),
                text("status", ""),
                number("objective", Double.NaN),
                number("bound", Double.NEGATIVE_INFINITY),
                text("solver", ""),
                priceUnit,
                body.read());
    }

    static void requireLength(String place, int size, String noun, Building building) throws InputException {
        int units = building.horizon().units();
        if (size != units) {
            throw new InputException(place + " has " + Wording.count(size, noun) + ", but the situation has "
                    + Wording.count(units, "time unit") + ".");
        }
    }

    /** A time stamp with an offset, or one of the clock alone. */
    static TemporalAccessor stamp(String text) {
        return DateTimeFormatter.ISO_DATE_TIME.parseBest(
                text.strip().replace(' ', 'T'), ZonedDateTime::from, LocalDateTime::from);
    }

    private Horizon horizon() throws InputException {
        Horizon assumed = building.horizon();
        double step = number("hoursPerTimeUnit", assumed.hoursPerUnit());
        try {
            TemporalAccessor start = stamp(text("start", assumed.iso(0)));
            return start instanceof ZonedDateTime zoned
                    ? new Horizon(assumed.units(), step, zoned, true)
                    : new Horizon(
                            assumed.units(), step, LocalDateTime.from(start).atZone(ZoneOffset.UTC), false);
        } catch (DateTimeException e) {
            throw wrong("start", "a time in ISO 8601, such as " + assumed.iso(0));
        }
    }

    private String text(String attribute, String absent) {
        return attributes.apply(attribute).orElse(absent).strip();
    }

    private double number(String attribute, double absent) throws InputException {
        try {
            return Double.parseDouble(text(attribute, Double.toString(absent)));
        } catch (NumberFormatException e) {
            throw wrong(attribute, "a number");
        }
    }

    private InputException wrong(String attribute, String wanted) {
        return new InputException("The attribute " + attribute + " of " + fileName + " is "
                + Wording.quote(text(attribute, "")) + ", but must be " + wanted + ".");
    }
}
