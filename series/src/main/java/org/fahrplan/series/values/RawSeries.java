package org.fahrplan.series.values;

import java.util.List;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.jspecify.annotations.Nullable;

/** A series as its source holds it, before it meets the horizon. */
public interface RawSeries {
    /** Where it stands, as the subject of a sentence. */
    String place();

    /** The unit that the source states for the aligned values, as it spells it. */
    @Nullable
    String unit();

    /** One mean for each time unit, not yet converted. */
    Aligned onto(Horizon horizon, SeriesRequest request, List<String> warnings) throws InputException;

    /**
     * Values on the horizon, and how they came there.
     *
     * @param zone the zone that time stamps were read in
     * @param step how long the values last, for people
     * @param unit what the source's numbers measure, if that is not the unit of the aligned values
     */
    record Aligned(
            Series values,
            @Nullable String zone,
            String step,
            @Nullable String unit) {}
}
