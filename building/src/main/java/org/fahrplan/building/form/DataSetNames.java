package org.fahrplan.building.form;

import java.util.List;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.DataSets;
import org.fahrplan.api.component.Switching;

/** The data sets that Fahrplan itself adds to a component's own, and what each data set is. */
public final class DataSetNames {
    public static final String COSTS = "financialInput";
    public static final String YIELDS = "financialOutput";

    /** Follows a carrier's name, for a demand that was not met. */
    public static final String SHORTFALL = "ShortfallPower";

    /** Follows a carrier's name, for what a component gave and nothing could take. */
    public static final String DUMPED = "DumpedPower";

    private static final String MISSED = "Shortfall";

    private DataSetNames() {}

    public static String shortfall(Carrier carrier) {
        return carrier.name() + SHORTFALL;
    }

    /** The shortfall that belongs to a port's input. Of any other data set, that data set itself. */
    public static String shortfallOf(String input) {
        return input.replaceFirst("InputPower$", SHORTFALL);
    }

    /** What a target is missed by. */
    public static String missed(String target) {
        return target + MISSED;
    }

    public static String dumped(Carrier carrier) {
        return carrier.name() + DUMPED;
    }

    /** The data set that says whether a component with this type of situation runs. */
    public static String on(Class<?> situation) {
        DataSets declared = situation.getAnnotation(DataSets.class);
        return declared == null ? Switching.ON : declared.on();
    }

    /** What a data set of a component with this type of situation is. */
    public static DataSetKind kind(Class<?> situation, String name) {
        if (name.equals(on(situation))) {
            return DataSetKind.SWITCH;
        }
        if (name.equals(COSTS) || name.equals(YIELDS)) {
            return DataSetKind.MONEY;
        }
        if (name.endsWith(SHORTFALL) || name.endsWith(MISSED)) {
            return DataSetKind.SHORTFALL;
        }
        DataSets declared = situation.getAnnotation(DataSets.class);
        if (declared == null) {
            return LegacyGuesses.kind(name);
        }
        return List.of(declared.flags()).contains(name) ? DataSetKind.FLAG : DataSetKind.NUMBER;
    }
}
