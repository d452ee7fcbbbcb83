package org.fahrplan.planner.solve;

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

    /** A budget for a side problem, whose figures are not the plan's and so are not shown. */
    public Budget part(double most, double ownGap) {
        return new Budget(Math.min(most, left()), ownGap, () -> monitor.cancelled());
    }

    /** How far two computations of one objective may differ by rounding. */
    public static double rounding(double objective) {
        return 1e-4 + 1e-6 * Math.abs(objective);
    }

    /** Whether this bound proves this objective optimal, within the gap and rounding. */
    public boolean proves(double objective, double bound) {
        return objective - bound <= gap * Math.abs(objective) + rounding(objective);
    }
}
