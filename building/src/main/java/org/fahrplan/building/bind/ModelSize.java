package org.fahrplan.building.bind;

import org.fahrplan.api.component.Horizon;
import org.fahrplan.building.definition.Place;

/** Refuses a building whose model cannot fit, before any of its series is read. */
final class ModelSize {
    private static final long MAX_COMPONENT_UNITS = 20_000_000;

    /** What the leanest components take for a time unit. The assembly counts the rest as it goes. */
    private static final long LEAST_BYTES = 400;

    private ModelSize() {}

    /** Whether it may fit; if not, that is reported. */
    static boolean fits(Place situation, int components, Horizon horizon, Findings findings) {
        long size = (long) components * horizon.units();
        long heap = Runtime.getRuntime().maxMemory();
        String stated = components + " components × " + horizon.units() + " time units";
        if (size > MAX_COMPONENT_UNITS) {
            findings.error(
                    situation.at("nbsOfTimeUnits"),
                    stated + " are above the limit of " + MAX_COMPONENT_UNITS + ". Plan for fewer time units.");
            return false;
        }
        if (size * LEAST_BYTES > heap) {
            findings.error(
                    situation.at("nbsOfTimeUnits"),
                    stated + " need at least " + ((size * LEAST_BYTES) >> 20) + " MB, and Java's limit is "
                            + (heap >> 20) + " MB. Plan for fewer time units, or raise -Xmx in JAVA_OPTS.");
            return false;
        }
        return true;
    }
}
