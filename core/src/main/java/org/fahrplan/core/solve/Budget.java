package org.fahrplan.core.solve;

import org.fahrplan.api.solver.Monitor;

/** How long and how exactly one plan may search. Its clock runs from its creation. */
public final class Budget {
    private final double seconds;
    private final double gap;
    private final Monitor monitor;
    private final long began = System.nanoTime();

    public Budget(double seconds, double gap, Monitor monitor) {
        this.seconds = seconds;
        this.gap = gap;
        this.monitor = monitor;
    }

    public double seconds() {
        return seconds;
    }

    public double gap() {
        return gap;
    }

    public Monitor monitor() {
        return monitor;
    }

    public double spent() {
        return (System.nanoTime() - began) / 1e9;
    }

    public double left() {
        return Math.max(0, seconds - spent());
    }

    /** Whether this bound proves this objective optimal, within the gap and rounding. */
    public boolean proves(double objective, double bound) {
        return objective - bound <= gap * Math.abs(objective) + Verifier.slack(objective);
    }
}
