package org.fahrplan.series;

import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Values as their source holds them, before they meet the horizon.
 *
 * @param place where they stand, as the subject of a sentence: {@code /COP in series.h5}
 * @param size how many there are
 * @param values each by its index; NaN where one is missing
 * @param unit the unit that the source states, as it spells it
 */
public record Column(
        String place,
        int size,
        IntToDoubleFunction values,
        @Nullable String unit) {}
