package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** Brings a building into the state that it has now. Later steps replace what earlier ones have set. For one use. */
final class Handover {
    private static final String ON = "isOnAtBegin";

    /** Unlike other state, this is an allowance for one situation's horizon. */
    private static final String STARTS = "maxStarts";

    private final States states;
    private final Instant begin;
    private final List<String> warnings = new ArrayList<>();

    /** The components whose switch has been observed, so that the old schedule says nothing more about it. */
    private final Set<String> observed = new HashSet<>();

    private Building building;

    /** The building begins with the unit that holds now, in the state that its situation states. */
    Handover(States states, Building building) {
        this.states = states;
        this.building = building;
        begin = Times.boundary(building.horizon(), 0);
    }

    Building building() {
        return building;
    }

    List<String> warnings() {
        return warnings;
    }

    /**
     * Takes the state that the last plan has led to, except where the situation knows better.
     *
     * @param written when the situation was first seen to state this
     */
    void carry(@Nullable Adopted before, Adopted.Statement statement, Instant written, Instant now) {
        if (before == null || !before.building().equals(building.id())) {
            if (statement.start().isBefore(begin)) {
                warnOfAge("situation's", statement.start());
            }
            return;
        }
        boolean measured = isMeasurement(before, statement, written, now);
        if (before.plan().until().isBefore(begin)) {
            Instant known = measured ? statement.start() : before.plan().until();
            if (known.isBefore(begin)) {
                warnOfAge(measured ? "situation's" : "carried", known);
            }
        }
        boolean moved = !statement.start().equals(before.statement().start());
        before.stateAt(begin).forEach((id, state) -> {
            if (!isSame(before, id)) {
                return;
            }
            Map<String, String> stated = statement.values().getOrDefault(id, Map.of());
            Map<String, String> earlier = before.statement().values().getOrDefault(id, Map.of());
            Map<String, String> carried = new TreeMap<>(state);
            carried.keySet()
                    .retainAll(states.attributes(building, id).stream()
                            .map(StateAttribute::name)
                            .toList());
            if (moved || !Objects.equals(stated.get(STARTS), earlier.get(STARTS))) {
                carried.remove(STARTS);
            }
            set(id, carried, before.units(), "The carried state is not used. ");
            if (measured) {
                Map<String, String> news = new TreeMap<>(stated);
                news.entrySet().removeIf(entry -> !moved && entry.getValue().equals(earlier.get(entry.getKey())));
                set(id, news, building.units(), "The situation's state is not used. ");
                if (news.containsKey(ON)) {
                    observed.add(id);
                }
            }
        });
    }

    /** Whether the situation's state is as recent as the carried one, and no guess made long before its start. */
    private boolean isMeasurement(Adopted before, Adopted.Statement statement, Instant written, Instant now) {
        LiveStatus.InForce plan = before.plan();
        if (now.isBefore(plan.from()) || statement.start().isAfter(plan.until())) {
            return true;
        }
        boolean recent = statement.start().equals(begin) || statement.start().equals(plan.until());
        Duration unit = Duration.between(begin, Times.boundary(building.horizon(), 1));
        return recent && !written.plus(unit).isBefore(statement.start());
    }

    /** Sets the measurements, and hands back those that no longer fit the building. */
    void measure(List<Reading> readings, BiConsumer<Reading, String> unfit) {
        // A switch resets other state, which must not undo a measurement of that.
        List<Reading> ordered = readings.stream()
                .sorted(Comparator.comparing(
                        reading -> !reading.measurement().attribute().equals(ON)))
                .toList();
        for (Reading reading : ordered) {
            Measurement measurement = reading.measurement();
            try {
                building = states.with(
                        building,
                        measurement.component(),
                        Map.of(measurement.attribute(), measurement.value()),
                        reading.units());
                if (measurement.attribute().equals(ON)) {
                    observed.add(measurement.component());
                }
            } catch (InputException e) {
                unfit.accept(reading, String.valueOf(e.getMessage()));
            }
        }
    }

    /** A plant that the schedule in force has switched in this unit has been switched: its run times now bind. */
    void keepSwitches(@Nullable Adopted before, Instant now) {
        if (before == null || !before.building().equals(building.id()) || !Times.covers(before.horizon(), now)) {
            return;
        }
        before.course().get(Times.unitAt(before.horizon(), now) + 1).forEach((id, state) -> {
            String on = state.get(ON);
            if (on != null && isSame(before, id) && !observed.contains(id)) {
                set(id, Map.of(ON, on), before.units(), "A switch in this time unit is not kept. ");
            }
        });
    }

    private boolean isSame(Adopted before, String id) {
        LiveStatus.Device device = before.components().get(id);
        return device != null && device.element().equals(building.components().get(id));
    }

    private void set(String id, Map<String, String> values, Units units, String otherwise) {
        try {
            building = states.with(building, id, values, units);
        } catch (InputException e) {
            warnings.add(otherwise + e.getMessage());
        }
    }

    private void warnOfAge(String whose, Instant time) {
        warnings.add("The " + whose + " state is that of " + time + ", " + Times.span(Duration.between(time, begin))
                + " before this plan. It is taken as it is, unless a measurement replaces it.");
    }
}
