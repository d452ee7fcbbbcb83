package org.fahrplan.live;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that outlives the process. */
record SavedState(@Nullable AdoptedPlan adopted, List<AcceptedMeasurement> measurements) {
    static final SavedState EMPTY = new SavedState(null, List.of());
}
