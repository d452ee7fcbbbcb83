package org.fahrplan.documents;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.TreeSet;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.documents.schema.Roots;
import org.jspecify.annotations.Nullable;

/** Makes the horizon from the situation's root. */
final class Horizons {
    private static final int MAX_UNITS = 200_000;
    private static final double SHORTEST_HOURS = 1e-4;
    private static final double LONGEST_HOURS = 8784;

    private Horizons() {}

    static Optional<Horizon> of(Place place, Roots.Situation root) {
        int before = place.findings().errorCount();
        if (root.nbsOfTimeUnits > MAX_UNITS) {
            place.error(
                    "nbsOfTimeUnits",
                    "nbsOfTimeUnits=\"" + root.nbsOfTimeUnits + "\" is above the limit of " + MAX_UNITS + ".");
        }
        if (root.hoursPerTimeUnit < SHORTEST_HOURS || root.hoursPerTimeUnit > LONGEST_HOURS) {
            place.error(
                    "hoursPerTimeUnit",
                    "hoursPerTimeUnit must lie within the limits of " + Units.number(SHORTEST_HOURS) + " and "
                            + Units.number(LONGEST_HOURS) + ".");
        }
        ZoneId zone = root.timeZone == null ? null : zone(place, root.timeZone);
        boolean zoned = zone != null || Stamps.hasOffset(root.start);
        return Stamps.read(place, "start", root.start, zone)
                .filter(start -> place.findings().errorCount() == before)
                .map(start -> new Horizon(root.nbsOfTimeUnits, root.hoursPerTimeUnit, start, zoned));
    }

    /** The zone that a {@code timeZone} attribute names; null if it is unknown, which is then reported. */
    static @Nullable ZoneId zone(Place place, String name) {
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
