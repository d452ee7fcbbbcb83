package org.fahrplan.building.series;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;

/** Where a building gets the values of its series from, while it is bound. */
public interface SeriesSource {
    /**
     * One series on a horizon.
     *
     * @throws InputException with the cause; the caller puts the element's place before it
     */
    SeriesReader.Result read(SeriesRequest request, Horizon horizon) throws InputException;

    /**
     * This source, but with some series replaced by values from memory.
     *
     * @param covered the time of those values. A horizon must be a run of its units
     * @param series in standard units, by {@linkplain SeriesRequest#name name}
     */
    default SeriesSource replacing(Horizon covered, Map<String, Series> series) {
        return (request, horizon) -> {
            Series values = series.get(request.name());
            if (values == null) {
                return read(request, horizon);
            }
            double hours = Duration.between(covered.start(), horizon.start()).toMillis() / 3.6e6;
            int first = (int) Math.round(hours / covered.hoursPerUnit());
            if (first < 0
                    || first > covered.units() - horizon.units()
                    || horizon.hoursPerUnit() != covered.hoursPerUnit()
                    || Math.abs(hours - first * covered.hoursPerUnit()) > 1e-6) {
                throw new InputException(
                        "the values in memory are " + covered.units() + " of " + Units.number(covered.hoursPerUnit())
                                + " h from " + covered.iso(0) + ", and the horizon's time units are not among them.");
            }
            SeriesReader.Understanding understanding =
                    new SeriesReader.Understanding("memory", Units.STANDARD.symbol(request.quantity()), null, null);
            return new SeriesReader.Result(values.slice(first, horizon.units()), null, List.of(), understanding);
        };
    }
}
