package org.fahrplan.scip;

import org.fahrplan.api.solver.NativeInstance;

/** What a SCIP instance does the same way through either binding. */
abstract class ScipInstance implements NativeInstance {
    /** SCIP's infinity, and the most that it takes for a limit. */
    private static final double INFINITY = 1e20;

    static double fromScip(double value) {
        return Math.abs(value) >= INFINITY ? value * Double.POSITIVE_INFINITY : value;
    }

    static double toScip(double value) {
        return Math.max(-INFINITY, Math.min(INFINITY, value));
    }

    @Override
    public final void limit(double seconds, double gap) {
        ScipTuning.PARAMETERS.forEach(this::set);
        set("limits/gap", Double.toString(toScip(gap)));
        set("limits/time", Double.toString(toScip(seconds)));
    }
}
