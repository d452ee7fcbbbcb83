package org.fahrplan.building.series;

import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link SeriesSource} is asked for: a series element, and what surrounds it.
 *
 * @param name the component's id and the element, as in {@code grid/ElectricEnergyPrice}. A row that is itself a series
 *     adds its own attributes, as in {@code pump/CoefficientOfPerformance circuit="water"}
 * @param stated the situation's horizon: values without time stamps begin at its start, one for each of its units
 * @param quantity what the values measure
 * @param unit the unit that the element itself states for that quantity
 * @param inherited the units in force around the element
 * @param text the inline values; blank if there are none
 */
public record SeriesRequest(
        String name,
        Horizon stated,
        Quantity quantity,
        @Nullable String unit,
        Units inherited,
        String text,
        SeriesElement element) {}
