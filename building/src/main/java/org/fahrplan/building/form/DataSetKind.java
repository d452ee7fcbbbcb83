package org.fahrplan.building.form;

import java.util.Locale;

/** What a data set is, to whoever shows or publishes it. */
public enum DataSetKind {
    /** 1 while the component runs, else 0. */
    SWITCH,
    /** Any other yes or no. */
    FLAG,
    /** A cost or a yield. */
    MONEY,
    /** What a demand or a target is missed by. A schedule has it only while that is so. */
    SHORTFALL,
    /** A power, a level or any other number. */
    NUMBER;

    /** Whether its values are 1 for yes and 0 for no. */
    public boolean isYesOrNo() {
        return this == SWITCH || this == FLAG;
    }

    /** The word that JSON uses. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
