package org.fahrplan.scip;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solution.Status;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.scip.Binding.Instance;
import org.fahrplan.scip.Binding.Outcome;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** SCIP as a service. Each solve has an instance of its own, so solves run side by side. */
@Component(property = {"name=scip", "service.ranking:Integer=100"})
public final class ScipSolver implements Solver {
    /** SCIP's infinity, and the most that it takes for a limit. */
    static final double INFINITY = 1e20;

    private final Binding binding;
    /** Solves share it; deactivation takes it alone, and so waits for them. */
    private final ReadWriteLock inUse = new ReentrantReadWriteLock();

    private volatile boolean closing;

    /** Loads nothing yet: the first solve does. */
    public ScipSolver() {
        this(new JnaBinding());
    }

    ScipSolver(Binding binding) {
        this.binding = binding;
    }

    @Deactivate
    @SuppressWarnings("LockNotBeforeTry") // Taking the lock is the wait; nothing happens under it.
    void deactivate() {
        closing = true;
        inUse.writeLock().lock();
        inUse.writeLock().unlock();
    }

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public String description() {
        return "SCIP " + BundledLibrary.SCIP_VERSION + " through " + binding.name();
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        inUse.readLock().lock();
        try {
            Search search = new Search(settings);
            AtomicReference<Runnable> interrupt = new AtomicReference<>(() -> {});
            return search.run(
                    () -> solve(problem, settings, search, interrupt),
                    monitor,
                    () -> closing,
                    worker -> Objects.requireNonNull(interrupt.get()).run());
        } finally {
            inUse.readLock().unlock();
        }
    }

    private Solution solve(Problem problem, Settings settings, Search search, AtomicReference<Runnable> interrupt) {
        try (Instance scip = binding.create()) {
            interrupt.set(scip::interrupt);
            Tuning.PARAMETERS.forEach(scip::set);
            scip.set("limits/gap", Double.toString(Math.min(settings.gap(), INFINITY)));
            scip.set("limits/time", Double.toString(Math.min(search.secondsLeft(), INFINITY)));
            new TreeMap<>(settings.parameters()).forEach(scip::set);
            if (problem.hasCrossedBounds()) {
                return Solution.none(Status.INFEASIBLE);
            }
            Optional<double[]> start = settings.feasibleStart(problem);
            if (search.stopped()) {
                return answer(problem, settings, start, Double.NEGATIVE_INFINITY, false);
            }
            scip.load(problem);
            start.ifPresent(scip::suggest);
            Outcome outcome = scip.solve(search);
            return switch (outcome) {
                case OPTIMAL, STOPPED ->
                    answer(problem, settings, scip.best().or(() -> start), scip.bound(), outcome == Outcome.OPTIMAL);
                case INFEASIBLE -> Solution.none(Status.INFEASIBLE);
                case UNBOUNDED -> Solution.none(Status.UNBOUNDED);
                case INFEASIBLE_OR_UNBOUNDED ->
                    problem.columns().stream().allMatch(column -> column.cost() == 0)
                            ? Solution.none(Status.INFEASIBLE)
                            : solve(problem.withoutObjective(), settings, search, interrupt)
                                    .unboundedIfFound();
            };
        }
    }

    private static Solution answer(
            Problem problem, Settings settings, Optional<double[]> best, double bound, boolean proven) {
        if (best.isEmpty()) {
            return new Solution(Status.UNSOLVED, List.of(), Double.POSITIVE_INFINITY, bound);
        }
        double objective = problem.objective(best.get());
        Status status = proven || settings.proves(objective, bound) ? Status.OPTIMAL : Status.FEASIBLE;
        return Solution.of(status, best.get(), objective, Math.min(bound, objective));
    }
}
