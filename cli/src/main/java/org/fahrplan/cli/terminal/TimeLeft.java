package org.fahrplan.cli.terminal;

import java.time.Duration;
import org.fahrplan.operation.rolling.Simulator;

/** How far a simulation has come. It may consist of several runs of equal length. */
public final class TimeLeft {
    private final Progress progress;
    private final int runs;
    private volatile double done;

    public TimeLeft(Progress progress, int runs) {
        this.progress = progress;
        this.runs = runs;
    }

    /** For the run with this number, from 0. */
    public Simulator.Watcher watcher(int run) {
        return new Simulator.Watcher() {
            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }

            @Override
            public void progress(double share) {
                done = (run + share) / runs;
            }
        };
    }

    public String line(Duration elapsed) {
        if (progress.cancelled()) {
            return "Stopping";
        }
        double share = done;
        String left = share > 0 ? ", about " + span(elapsed.toMillis() / 1e3 * (1 - share) / share) + " left" : "";
        return "Simulating: " + (int) (100 * share) + " %" + left + " (Ctrl-C stops)";
    }

    private static String span(double seconds) {
        return seconds < 100 ? (long) Math.ceil(seconds) + " s" : Math.round(seconds / 60) + " min";
    }
}
