package org.fahrplan.live;

import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.ReportedState;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.live.service.Measurement;

/**
 * A measurement that was accepted.
 *
 * @param units those of its text
 * @param pending whether no plan holds it yet
 */
record AcceptedMeasurement(Measurement measurement, Units units, boolean pending) {
    /** What it says of this building, with all that follows from that. */
    State state(BoundBuilding building) throws InputException {
        String id = measurement.component();
        Value value = ReportedState.parse(building, id, measurement.attribute(), measurement.value(), units);
        return ReportedState.complete(building, State.of(id, Map.of(measurement.attribute(), value)));
    }

    /** The same, once a plan holds it. */
    AcceptedMeasurement planned() {
        return new AcceptedMeasurement(measurement, units, false);
    }
}
