package org.fahrplan.live;

import java.util.List;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.Measurement;

/**
 * A measurement that was accepted.
 *
 * @param units those of its value
 * @param pending whether no plan holds it yet
 */
record Reading(Measurement measurement, Units units, boolean pending) {
    /** What a measurement is of. */
    static List<String> key(Measurement measurement) {
        return List.of(measurement.component(), measurement.attribute());
    }

    static Measurement refused(Measurement measurement, String why) {
        return new Measurement(
                measurement.component(), measurement.attribute(), measurement.value(), measurement.time(), why);
    }
}
