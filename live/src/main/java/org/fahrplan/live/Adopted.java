package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.LiveStatus;

/**
 * A plan that was put in force, with all that is needed to go on from it once its documents are gone.
 *
 * @param units those of the states
 * @param statement what its situation said of the state
 * @param course the state at each boundary, from the schedule's start to its end
 */
record Adopted(
        String building,
        Map<String, LiveStatus.Device> components,
        Units units,
        LiveStatus.InForce plan,
        Statement statement,
        List<Map<String, Map<String, String>>> course) {
    /** The state that a situation states, and its start. */
    record Statement(Instant start, Map<String, Map<String, String>> values) {}

    Horizon horizon() {
        return plan.schedule().horizon();
    }

    /** The state at the boundary nearest to a moment. */
    Map<String, Map<String, String>> stateAt(Instant time) {
        Duration half =
                Duration.between(plan.from(), Times.boundary(horizon(), 1)).dividedBy(2);
        return course.get(Math.max(0, Times.unitAt(horizon(), time.plus(half))));
    }
}
