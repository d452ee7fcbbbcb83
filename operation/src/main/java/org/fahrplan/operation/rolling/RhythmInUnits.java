package org.fahrplan.operation.rolling;

import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;

/** A rhythm in time units: each plan covers {@code ahead} of them, and {@code kept} are kept. */
record RhythmInUnits(int ahead, int kept) {
    /** A unit such as 0.083333 h is not exactly what it means. */
    private static final double TOLERANCE = 1e-5;

    static RhythmInUnits of(Simulator.Rhythm rhythm, Horizon horizon) throws InputException {
        int ahead = units("--horizon", rhythm.horizonHours(), horizon);
        int kept = units("--every", rhythm.everyHours(), horizon);
        if (rhythm.everyHours() > rhythm.horizonHours()) {
            throw new InputException("--every (" + Units.number(rhythm.everyHours()) + " h) is above --horizon ("
                    + Units.number(rhythm.horizonHours()) + " h). No more of a plan can be kept than it covers.");
        }
        return new RhythmInUnits(ahead, kept);
    }

    private static int units(String name, double hours, Horizon horizon) throws InputException {
        double units = hours / horizon.hoursPerUnit();
        if (!(units > 0.5 && Math.abs(units - Math.rint(units)) <= TOLERANCE * units)) {
            throw new InputException(name + " (" + Units.number(hours) + " h) must be one or more whole time units of "
                    + Units.number(horizon.hoursPerUnit()) + " h.");
        }
        return (int) Math.min(horizon.units(), Math.rint(units));
    }
}
