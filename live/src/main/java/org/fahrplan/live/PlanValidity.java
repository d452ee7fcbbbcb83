package org.fahrplan.live;

import java.time.Instant;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.LiveStatus.SetPoint;
import org.fahrplan.live.service.LiveStatus.State;
import org.jspecify.annotations.Nullable;

/** How far a plan can be relied on at one moment, and its set points then. */
record PlanValidity(State state, String reason, LiveStatus.@Nullable Unit unit) {
    static PlanValidity of(LiveStatus.@Nullable InForce plan, String trouble, Instant now) {
        if (plan == null) {
            return new PlanValidity(State.STARTING, join("There is no schedule yet.", trouble), null);
        }
        Horizon horizon = plan.schedule().horizon();
        int unit = HorizonTimes.unitAt(horizon, now);
        if (unit < 0) {
            String reason = "The schedule does not begin until " + horizon.iso(0) + ", so there are no set points.";
            return new PlanValidity(State.WAITING, join(reason, trouble), null);
        }
        if (unit >= horizon.units()) {
            String reason = "The schedule ran out at " + horizon.iso(horizon.hours()) + ", so there are no set points.";
            return new PlanValidity(State.EXPIRED, join(reason, trouble), null);
        }
        if (!trouble.isEmpty()) {
            return new PlanValidity(State.STALE, trouble, unit(plan, unit));
        }
        boolean relaxed = plan.schedule().status().equals(Status.RELAXED.word());
        return new PlanValidity(
                relaxed ? State.RELAXED : State.OK, relaxed ? plan.explanation() : "", unit(plan, unit));
    }

    private static String join(String first, String second) {
        return (first + " " + second).strip();
    }

    private static LiveStatus.Unit unit(LiveStatus.InForce plan, int index) {
        Schedule schedule = plan.schedule();
        Map<String, Map<String, SetPoint>> setPoints = new TreeMap<>();
        schedule.components().forEach((id, dataSets) -> {
            Map<String, SetPoint> own = new TreeMap<>();
            dataSets.forEach((name, set) ->
                    own.put(name, new SetPoint(set.values().at(index) + 0.0, set.unit(), plan.kind(id, name))));
            setPoints.put(id, Collections.unmodifiableMap(own));
        });
        return new LiveStatus.Unit(
                index,
                HorizonTimes.boundary(schedule.horizon(), index),
                HorizonTimes.boundary(schedule.horizon(), index + 1),
                Collections.unmodifiableMap(setPoints));
    }
}
