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
 * @param value what its text says; it matters only while it is pending
 * @param pending whether no plan holds it yet
 */
record AcceptedMeasurement(Measurement measurement, Value value, boolean pending) {
    /** Reads a measurement's text, which is in these units. */
    static AcceptedMeasurement parse(Measurement measurement, BoundBuilding building, Units units)
            throws InputException {
        Value value = ReportedState.parse(
                building, measurement.component(), measurement.attribute(), measurement.value(), units);
        return new AcceptedMeasurement(measurement, value, true);
    }

    State state() {
        return State.of(measurement.component(), Map.of(measurement.attribute(), value));
    }

    /** The same, once a plan holds it. */
    AcceptedMeasurement planned() {
        return new AcceptedMeasurement(measurement, value, false);
    }
}
