package org.fahrplan.building.series;

import org.fahrplan.api.component.Quantity;

/**
 * How one series of a building was understood. The figures are over the horizon, in standard units.
 *
 * @param component the component's id
 * @param element the series element's name, with the attributes that tell it from its siblings
 */
public record SeriesSummary(
        String component,
        String element,
        Quantity quantity,
        SeriesReader.Understanding understanding,
        double minimum,
        double mean,
        double maximum) {}
