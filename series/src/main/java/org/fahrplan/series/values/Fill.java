package org.fahrplan.series.values;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.EnumAttribute;
import org.jspecify.annotations.Nullable;

/** How missing values are filled in. */
public enum Fill {
    PREVIOUS,
    LINEAR;

    public static @Nullable Fill of(SeriesRequest request) throws InputException {
        return EnumAttribute.of(Fill.class, "fillGaps", request.element().fillGaps);
    }

    /** What to try for a gap that stays open. */
    public static String advice(@Nullable Fill fill) {
        if (fill == null) {
            return " To fill gaps, set fillGaps to \"previous\" or \"linear\".";
        }
        return " fillGaps needs a value " + (fill == PREVIOUS ? "before the gap." : "on each side of the gap.");
    }

    /** The value at this share of the way across a gap; not finite if a neighbour that it needs is not. */
    public double between(double before, double after, double share) {
        return this == PREVIOUS ? before : before + (after - before) * share;
    }

    public String warning(String place, String first) {
        return place + " has gaps, the first at " + first + ". They are filled "
                + (this == PREVIOUS ? "with the previous value." : "linearly.");
    }
}
