package org.fahrplan.live;

import static org.fahrplan.api.component.Param.Meaning.ALLOWANCE;
import static org.fahrplan.api.component.Param.Meaning.SWITCH;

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
import java.util.function.Predicate;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.ReportedState;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** Brings a building into the state that it has now. Later steps replace what earlier ones have set. For one use. */
final class Handover {

    private final Map<String, LiveStatus.Device> components;
    private final Instant begin;
    private final List<String> warnings = new ArrayList<>();

    /** The components whose switch has been observed, so that the old schedule says nothing more about it. */
    private final Set<String> observed = new HashSet<>();

    private BoundBuilding building;

    /** The building begins with the unit that holds now, in the state that its situation states. */
    Handover(BoundBuilding building, Map<String, LiveStatus.Device> components) {
        this.components = components;
        this.building = building;
        begin = HorizonTimes.boundary(building.horizon(), 0);
    }

    BoundBuilding building() {
        return building;
    }

    List<String> warnings() {
        return warnings;
    }

    /**
     * Takes the state that the last plan has led to, except where the situation knows better.
     *
     * @param firstSeen when the situation was first seen to state this
     */
    void carry(@Nullable AdoptedPlan before, AdoptedPlan.Statement statement, Instant firstSeen, Instant now) {
        if (before == null || !before.building().equals(building.id())) {
            if (statement.start().isBefore(begin)) {
                warnOfAge("situation's", statement.start());
            }
            return;
        }
        boolean measured = isMeasurement(before, statement, firstSeen, now);
        if (before.plan().until().isBefore(begin)) {
            Instant known = measured ? statement.start() : before.plan().until();
            if (known.isBefore(begin)) {
                warnOfAge(measured ? "situation's" : "carried", known);
            }
        }
        boolean moved = !statement.start().equals(before.statement().start());
        before.stateAt(begin).components().forEach((id, state) -> {
            if (!isSame(before, id)) {
                return;
            }
            Map<String, Value> stated = statement.written().values(id);
            Map<String, Value> earlier = before.statement().written().values(id);
            Predicate<String> isNews = name -> moved || !Objects.equals(stated.get(name), earlier.get(name));
            Map<String, Value> own =
                    building.device(id).state(building.horizon()).values();
            Map<String, Value> carried = new TreeMap<>(own);
            carried.keySet().retainAll(state.keySet());
            // Unlike other state, an allowance is for one situation's horizon.
            carried.replaceAll(
                    (name, anew) -> means(id, name, ALLOWANCE) && isNews.test(name) ? anew : state.get(name));
            set(id, carried, "The carried state is not used. ");
            if (measured) {
                Map<String, Value> news = new TreeMap<>(own);
                news.keySet().removeIf(name -> !stated.containsKey(name) || !isNews.test(name));
                set(id, news, "The situation's state is not used. ");
                if (news.keySet().stream().anyMatch(name -> means(id, name, SWITCH))) {
                    observed.add(id);
                }
            }
        });
    }

    /** Whether the situation's state is as recent as the carried one, and no guess made long before its start. */
    private boolean isMeasurement(AdoptedPlan before, AdoptedPlan.Statement statement, Instant firstSeen, Instant now) {
        LiveStatus.InForce plan = before.plan();
        if (now.isBefore(plan.from()) || statement.start().isAfter(plan.until())) {
            return true;
        }
        boolean recent = statement.start().equals(begin) || statement.start().equals(plan.until());
        Duration unit = Duration.between(begin, HorizonTimes.boundary(building.horizon(), 1));
        return recent && !firstSeen.plus(unit).isBefore(statement.start());
    }

    /** Sets the measurements, and hands back those that no longer fit the building. */
    void measure(List<AcceptedMeasurement> measurements, BiConsumer<AcceptedMeasurement, String> unfit) {
        // A switch resets other state, which must not undo a measurement of that.
        List<AcceptedMeasurement> ordered = measurements.stream()
                .sorted(Comparator.comparing(accepted -> !isOfSwitch(accepted.measurement())))
                .toList();
        for (AcceptedMeasurement accepted : ordered) {
            try {
                building = building.with(accepted.state(building));
                if (isOfSwitch(accepted.measurement())) {
                    observed.add(accepted.measurement().component());
                }
            } catch (InputException e) {
                unfit.accept(accepted, String.valueOf(e.getMessage()));
            }
        }
    }

    private boolean isOfSwitch(Measurement measurement) {
        return means(measurement.component(), measurement.attribute(), SWITCH);
    }

    /** A plant that the schedule in force has switched in this unit has been switched: its run times now bind. */
    void keepSwitches(@Nullable AdoptedPlan before, Instant now) {
        if (before == null || !before.building().equals(building.id()) || !HorizonTimes.covers(before.horizon(), now)) {
            return;
        }
        State after = before.course().get(HorizonTimes.unitAt(before.horizon(), now) + 1);
        before.components().forEach((id, device) -> {
            Map<String, Value> switches = new TreeMap<>(after.values(id));
            switches.keySet().removeIf(name -> !means(device, name, SWITCH));
            if (!switches.isEmpty() && isSame(before, id) && !observed.contains(id)) {
                set(id, switches, "A switch in this time unit is not kept. ");
            }
        });
    }

    private boolean means(String id, String attribute, Param.Meaning meaning) {
        return means(components.get(id), attribute, meaning);
    }

    private static boolean means(LiveStatus.@Nullable Device device, String attribute, Param.Meaning meaning) {
        return device != null
                && device.measurable().stream()
                        .anyMatch(own -> own.name().equals(attribute) && own.meaning() == meaning);
    }

    private boolean isSame(AdoptedPlan before, String id) {
        LiveStatus.Device device = before.components().get(id);
        return device != null && device.element().equals(building.components().get(id));
    }

    private void set(String id, Map<String, Value> values, String otherwise) {
        try {
            building = building.with(ReportedState.complete(building, State.of(id, values)));
        } catch (InputException e) {
            warnings.add(otherwise + e.getMessage());
        }
    }

    private void warnOfAge(String whose, Instant time) {
        warnings.add(
                "The " + whose + " state is that of " + time + ", " + HorizonTimes.span(Duration.between(time, begin))
                        + " before this plan. It is taken as it is, unless a measurement replaces it.");
    }
}
