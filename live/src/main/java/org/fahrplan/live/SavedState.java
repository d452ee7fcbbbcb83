package org.fahrplan.live;

import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/**
 * All that outlives the process.
 *
 * @param unparsed the pending measurements that 1.0.0 saved, with the units of their text. Only the building can tell
 *     what that says, so their value is the text until the documents have been read. Nothing is saved before then.
 */
record SavedState(
        @Nullable AdoptedPlan adopted, List<AcceptedMeasurement> measurements, Map<Measurement, Units> unparsed) {
    static final SavedState EMPTY = new SavedState(null, List.of());

    SavedState(@Nullable AdoptedPlan adopted, List<AcceptedMeasurement> measurements) {
        this(adopted, measurements, Map.of());
    }
}
