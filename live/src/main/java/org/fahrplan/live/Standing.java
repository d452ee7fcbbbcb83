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

/** What a plan is worth at one moment. */
record Standing(State state, String reason, LiveStatus.@Nullable Unit unit) {
    static Standing of(LiveStatus.@Nullable InForce plan, String trouble, Instant now) {
        if (plan == null) {
            return new Standing(State.STARTING, join("There is no schedule yet.", trouble), null);
        }
        Horizon horizon = plan.schedule().horizon();
        int unit = Times.unitAt(horizon, now);
        if (unit < 0) {
            String reason = "The schedule does not begin until " + horizon.iso(0) + ", so there are no set points.";
            return new Standing(State.WAITING, join(reason, trouble), null);
        }
        if (unit >= horizon.units()) {
            String reason = "The schedule ran out at " + horizon.iso(horizon.hours()) + ", so there are no set points.";
            return new Standing(State.EXPIRED, join(reason, trouble), null);
        }
        if (!trouble.isEmpty()) {
            return new Standing(State.STALE, trouble, unit(plan.schedule(), unit));
        }
        boolean relaxed = plan.schedule().status().equals(Status.RELAXED.word());
        return new Standing(
                relaxed ? State.RELAXED : State.OK, relaxed ? plan.explanation() : "", unit(plan.schedule(), unit));
    }

    private static String join(String first, String second) {
        return (first + " " + second).strip();
    }

    private static LiveStatus.Unit unit(Schedule schedule, int index) {
        Map<String, Map<String, SetPoint>> setPoints = new TreeMap<>();
        schedule.components().forEach((id, dataSets) -> {
            Map<String, SetPoint> own = new TreeMap<>();
            dataSets.forEach(
                    (name, set) -> own.put(name, new SetPoint(set.values().at(index) + 0.0, set.unit())));
            setPoints.put(id, Collections.unmodifiableMap(own));
        });
        return new LiveStatus.Unit(
                index,
                Times.boundary(schedule.horizon(), index),
                Times.boundary(schedule.horizon(), index + 1),
                Collections.unmodifiableMap(setPoints));
    }
}
