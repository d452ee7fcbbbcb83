package org.fahrplan.operation.compare;

import java.util.Locale;

/** A conventional way to control a building. */
public enum Baseline {
    /** The heat pump fills the tank from 22:00 to 06:00, and runs by day only when it must. */
    NIGHT,
    /** Two-point control on the tank's level. */
    THERMOSTAT;

    /** The word that commands, files and JSON use. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
