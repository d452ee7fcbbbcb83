package org.fahrplan.building;

import org.fahrplan.api.component.Carrier;

/** Names the data sets of what did not balance, in a best-effort plan or in operation. */
public final class Mismatch {
    /** Follows a carrier's name, for a demand that was not met. */
    public static final String SHORTFALL = "ShortfallPower";

    /** Follows a carrier's name, for what a component gave and nothing could take. */
    public static final String DUMPED = "DumpedPower";

    private Mismatch() {}

    public static String shortfall(Carrier carrier) {
        return carrier.name() + SHORTFALL;
    }

    public static String dumped(Carrier carrier) {
        return carrier.name() + DUMPED;
    }
}
