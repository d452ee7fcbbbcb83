package org.fahrplan.planner;

import org.fahrplan.api.solver.Monitor;

/** Passes progress on in the building's price unit; solvers compute in ct. */
record ScaledMonitor(Monitor monitor, double factor) implements Monitor {
    @Override
    public boolean cancelled() {
        return monitor.cancelled();
    }

    @Override
    public void progress(double best, double bound) {
        monitor.progress(best / factor, bound / factor);
    }
}
