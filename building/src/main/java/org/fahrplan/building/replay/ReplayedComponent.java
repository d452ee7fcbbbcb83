package org.fahrplan.building.replay;

import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;

/**
 * How one component stands in a replayed schedule.
 *
 * @param limits the rules that it only just keeps, by time unit
 */
public record ReplayedComponent(
        String id, Map<Carrier, Series> taken, Map<Carrier, Series> given, Map<Integer, List<Limit>> limits) {
    /** Which way a rule binds. A held component cannot change what it does, say for a run time. */
    public enum Side {
        LOWER,
        UPPER,
        HELD
    }

    public record Limit(String rule, Side side, double value, Quantity quantity) {}
}
