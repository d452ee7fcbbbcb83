package org.fahrplan.live.service;

import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.state.StateAttribute;
import org.jspecify.annotations.Nullable;

/**
 * How live operation stands at one moment.
 *
 * @param time that moment
 * @param building the configuration's id; empty until it has been read once
 * @param components by id, in the order of the ids
 * @param reason what is wrong, or why there are no set points, in whole sentences; empty if all is well
 * @param plan the last good plan, even if it has run out; null if there has been none
 * @param unit the time unit that holds now; null exactly if there are no set points
 * @param measurements the latest for each attribute, used or not
 */
public record LiveStatus(
        Instant time,
        String building,
        Map<String, Device> components,
        State state,
        String reason,
        @Nullable InForce plan,
        @Nullable Unit unit,
        List<Measurement> measurements) {
    /** Whether a controller can rely on the set points. */
    public enum State {
        /** There has been no schedule yet. */
        STARTING,
        /** There is a schedule, but it has not begun. */
        WAITING,
        /** The schedule is up to date, and meets every demand. */
        OK,
        /** It is up to date, but falls short: see its conflicts. */
        RELAXED,
        /** The last attempt to plan or to save failed. The last good schedule stays in force. */
        STALE,
        /** The schedule has run out, and there are no set points. */
        EXPIRED;

        /** The word that JSON and messages use. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One component.
     *
     * @param element such as {@code HeatPump}
     * @param measurable what it accepts as measurements
     */
    public record Device(String element, List<StateAttribute> measurable) {
        /** Copies the list. */
        public Device {
            measurable = List.copyOf(measurable);
        }
    }

    /**
     * A schedule, and how it came about.
     *
     * @param kinds what each of its data sets is, by component id and name
     *
     * @param explanation what it falls short of, in whole sentences; else empty
     */
    public record InForce(
            Schedule schedule,
            Map<String, Map<String, DataSetKind>> kinds,
            Instant made,
            String explanation,
            List<Conflict> conflicts,
            List<String> warnings) {
        /** Copies the lists. */
        public InForce {
            kinds = Map.copyOf(kinds);
            conflicts = List.copyOf(conflicts);
            warnings = List.copyOf(warnings);
        }

        /** When it begins. A start without zone or offset counts as UTC. */
        public Instant from() {
            return schedule.horizon().time(0).toInstant();
        }

        /** When it runs out. */
        public Instant until() {
            return schedule.horizon().time(schedule.horizon().hours()).toInstant();
        }

        /** Asks for the kind of each data set, by component id and name. */
        public static Map<String, Map<String, DataSetKind>> kindsOf(
                Schedule schedule, BiFunction<String, String, DataSetKind> kind) {
            Map<String, Map<String, DataSetKind>> kinds = new TreeMap<>();
            schedule.components().forEach((id, dataSets) -> {
                Map<String, DataSetKind> own = new TreeMap<>();
                dataSets.keySet().forEach(name -> own.put(name, kind.apply(id, name)));
                kinds.put(id, own);
            });
            return kinds;
        }

        /** What one of the schedule's data sets is. */
        public DataSetKind kind(String id, String dataSet) {
            return kinds.getOrDefault(id, Map.of()).getOrDefault(dataSet, DataSetKind.NUMBER);
        }
    }

    /**
     * One time unit of the schedule.
     *
     * @param index its place in the schedule's data sets
     * @param setPoints by component id and data set
     */
    public record Unit(int index, Instant from, Instant until, Map<String, Map<String, SetPoint>> setPoints) {}

    /** A data set's value in one time unit. The unit is {@code 1} for a plain number. */
    public record SetPoint(double value, String unit, DataSetKind kind) {}

    /** Copies the collections. */
    public LiveStatus {
        components = Collections.unmodifiableMap(new TreeMap<>(components));
        measurements = List.copyOf(measurements);
    }

    /** The values to follow now, by component id and data set; empty if no schedule covers this moment. */
    public Map<String, Map<String, SetPoint>> setPoints() {
        return unit == null ? Map.of() : unit.setPoints();
    }
}
