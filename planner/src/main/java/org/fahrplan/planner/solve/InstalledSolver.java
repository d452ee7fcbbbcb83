package org.fahrplan.planner.solve;

import java.util.Objects;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.building.Guard;

/** A solver, as a bundle offers it. Calls into it are guarded, and end when the bundle is removed. */
public final class InstalledSolver {
    /** How long a solver may take to stop, before it counts as hanging. Large problems get longer. */
    private static final double GRACE_SECONDS = 10;

    private static final double GRACE_SECONDS_PER_ROW = 1e-4;

    private final Solver solver;
    private final String name;
    private final boolean large;
    private final Inventory.Origin origin;
    private volatile boolean retired;
    private int running;

    public InstalledSolver(Solver solver, Inventory.Origin origin) {
        this.solver = solver;
        this.name = Objects.requireNonNull(solver.name());
        this.large = solver.suitsLargeProblems();
        this.origin = origin;
    }

    public String name() {
        return name;
    }

    public Inventory.SolverInfo info(Guard guard) {
        try {
            return new Inventory.SolverInfo(name, guard.call(toString(), solver::description), origin);
        } catch (PlanningException e) {
            return new Inventory.SolverInfo(name, String.valueOf(e.getMessage()), origin);
        }
    }

    public void prepare(Guard guard) {
        try {
            guard.call(toString(), () -> {
                solver.prepare();
                return true;
            });
        } catch (PlanningException e) {
            // The solve will meet the same fault, and report it.
        }
    }

    boolean suitsLargeProblems() {
        return large;
    }

    boolean retired() {
        return retired;
    }

    /** Cancels its solves, and waits for their end. */
    public synchronized void retire() {
        retired = true;
        try {
            while (running > 0) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Throws a {@link PlanningException} with the solver's own exception as its cause. */
    Solution solve(Problem problem, Settings settings, Monitor monitor) {
        synchronized (this) {
            if (retired) {
                return Solution.none(Solution.Status.UNSOLVED);
            }
            running++;
        }
        try {
            Watch watch = new Watch(
                    monitor,
                    settings.timeLimit(),
                    GRACE_SECONDS + GRACE_SECONDS_PER_ROW * problem.rows().size());
            return Guard.call(
                    toString(), () -> Objects.requireNonNull(solver.solve(problem, settings, watch)), watch::overdue);
        } finally {
            synchronized (this) {
                running--;
                notifyAll();
            }
        }
    }

    @Override
    public String toString() {
        return "The solver " + name + " of the bundle " + origin;
    }

    private final class Watch implements Monitor {
        private final Monitor monitor;
        private final double grace;
        private final long began = System.nanoTime();
        private double due;

        Watch(Monitor monitor, double seconds, double grace) {
            this.monitor = monitor;
            this.grace = grace;
            due = seconds;
        }

        @Override
        public boolean cancelled() {
            return retired || monitor.cancelled();
        }

        @Override
        public void progress(double best, double bound) {
            monitor.progress(best, bound);
        }

        boolean overdue() {
            double now = (System.nanoTime() - began) / 1e9;
            if (cancelled()) {
                due = Math.min(due, now);
            }
            return now > due + grace;
        }
    }
}
