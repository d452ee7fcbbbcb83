package org.fahrplan.documents;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.Value;
import org.jspecify.annotations.Nullable;

/** Makes the horizon from the situation's root. */
final class Horizons {
    private static final int MAX_UNITS = 200_000;
    private static final double SHORTEST_HOURS = 1e-4;
    private static final double LONGEST_HOURS = 8784;

    private Horizons() {}

    /** From its own attributes alone, so that no other error of the root keeps the series from being checked. */
    static Optional<Horizon> of(PlacedNode place, Map<String, Value> root) {
        String zoneName = DefinitionReader.text(root, "timeZone").orElse(null);
        if (!(root.get("nbsOfTimeUnits") instanceof Value.Amount count
                        && root.get("hoursPerTimeUnit") instanceof Value.Amount step
                        && root.get("start") instanceof Value.Text start)
                || (zoneName == null && place.node().attributes().containsKey("timeZone"))) {
            return Optional.empty();
        }
        int units = (int) count.amount();
        int before = place.findings().errorCount();
        if (units > MAX_UNITS) {
            place.error("nbsOfTimeUnits", "nbsOfTimeUnits=\"" + units + "\" is above the limit of " + MAX_UNITS + ".");
        }
        if (step.amount() < SHORTEST_HOURS || step.amount() > LONGEST_HOURS) {
            place.error(
                    "hoursPerTimeUnit",
                    "hoursPerTimeUnit must lie within the limits of " + Units.number(SHORTEST_HOURS) + " and "
                            + Units.number(LONGEST_HOURS) + ".");
        }
        ZoneId zone = zoneName == null ? null : zone(place, zoneName);
        boolean zoned = zone != null || Stamps.hasOffset(start.text());
        try {
            Horizon horizon = new Horizon(units, step.amount(), Stamps.read("start", start.text(), zone), zoned);
            return place.findings().errorCount() == before ? Optional.of(horizon) : Optional.empty();
        } catch (IllegalArgumentException e) {
            place.error("start", String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** The zone that a {@code timeZone} attribute names; null if it is unknown, which is then reported. */
    private static @Nullable ZoneId zone(PlacedNode place, String name) {
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            String advice = Spelling.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                    .map(near -> "Did you mean " + near + "?")
                    .orElse("Use an IANA name, such as Europe/Berlin.");
            place.error("timeZone", "timeZone=" + Spelling.quote(name) + " is unknown. " + advice);
            return null;
        }
    }
}
