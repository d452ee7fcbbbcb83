package org.fahrplan.series.values;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.jspecify.annotations.Nullable;

/**
 * Values as their source holds them, before they meet the horizon.
 *
 * @param place where they stand, as the subject of a sentence: {@code /COP in series.h5}
 * @param size how many there are
 * @param values each by its index; NaN where one is missing
 * @param unit the unit that the source states, as it spells it
 */
public record UnstampedSeries(
        String place,
        int size,
        IntToDoubleFunction values,
        @Nullable String unit) implements RawSeries, Readings {
    @Override
    public double at(int index) {
        return values.applyAsDouble(index);
    }

    @Override
    public String describe(int index) {
        return "value " + (index + 1) + " of " + size + " is " + at(index);
    }

    @Override
    public Aligned onto(Horizon horizon, SeriesRequest request, List<String> warnings) throws InputException {
        if (request.element().timeZone != null || request.element().stampsAt != null) {
            warnings.add(place + " has no time stamps, so timeZone and stampsAt do nothing.");
        }
        return Alignment.onto(horizon, place, this, request, warnings);
    }
}
