package org.fahrplan.building.replay;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.building.form.DataSetKind;

/**
 * What the replay of a schedule books and tests for one component, in standard units. It is enough to show any
 * component without knowing it.
 *
 * @param taken the power that it takes from each balance; a demand stands in full, even where it is not served
 * @param given the power that it gives to each balance
 * @param costs each named cost term, unit by unit; a yield is negative
 * @param prices the energy prices of those terms that have one
 * @param readings the data sets that its replay reads or reports
 */
public record Ledger(
        String id,
        Map<Carrier, Series> taken,
        Map<Carrier, Series> given,
        Map<String, Series> costs,
        List<Price> prices,
        List<Reading> readings) {
    /**
     * The energy price of a cost term.
     *
     * @param carrier that of the port whose power is priced; for another power, such as fuel, that of the first port
     */
    public record Price(String term, Carrier carrier, Series values) {}

    /**
     * A data set.
     *
     * @param limits the bounds of a level or a temperature, by rule; NaN in the units in which one does not apply
     * @param labels the words for the values 0, 1, 2 and so on, if they are codes; else empty
     */
    public record Reading(
            String dataSet,
            DataSetKind kind,
            Quantity quantity,
            Series values,
            Map<String, Series> limits,
            List<String> labels) {}

    /** Copies the collections, and keeps their order. */
    public Ledger {
        taken = Collections.unmodifiableMap(new LinkedHashMap<>(taken));
        given = Collections.unmodifiableMap(new LinkedHashMap<>(given));
        costs = Collections.unmodifiableMap(new LinkedHashMap<>(costs));
        prices = List.copyOf(prices);
        readings = List.copyOf(readings);
    }
}
