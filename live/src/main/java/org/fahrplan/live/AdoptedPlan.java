package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateFields;
import org.fahrplan.live.service.LiveStatus;

/**
 * A plan that was put in force, with all that is needed to go on from it once its documents are gone.
 *
 * @param statement what its situation said of the state
 * @param course the state at each boundary, from the schedule's start to its end
 */
record AdoptedPlan(
        String building,
        Map<String, LiveStatus.Device> components,
        LiveStatus.InForce plan,
        Statement statement,
        List<State> course) {
    /**
     * What a situation states, to tell later what has been edited.
     *
     * @param written its numbers are in the building's units, as in the document: another unit alone is no edit
     */
    record Statement(Instant start, State written) {
        static Statement of(BoundBuilding building) {
            Map<String, Map<String, Value>> written = new HashMap<>();
            for (Device<?, ?> device : building.devices()) {
                StateFields fields = device.state(building.horizon());
                Map<String, Value> values = fields.stated();
                values.replaceAll((name, value) -> divided(
                        value, building.units().factor(fields.parameter(name).quantity())));
                written.put(device.id(), values);
            }
            return new Statement(HorizonTimes.boundary(building.horizon(), 0), new State(written));
        }

        private static Value divided(Value value, double factor) {
            return Value.of(value.items().stream()
                    .map(item ->
                            item instanceof Value.Amount number ? new Value.Amount(number.amount() / factor) : item)
                    .toList());
        }
    }

    Horizon horizon() {
        return plan.schedule().horizon();
    }

    /** The state at the boundary nearest to a moment. */
    State stateAt(Instant time) {
        Duration half = Duration.between(plan.from(), HorizonTimes.boundary(horizon(), 1))
                .dividedBy(2);
        return course.get(Math.max(0, HorizonTimes.unitAt(horizon(), time.plus(half))));
    }
}
