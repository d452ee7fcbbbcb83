package org.fahrplan.planner.solve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** Hands a problem from solver to solver until one answers it. A solver that has failed is not asked again. */
public final class SolverFailover {
    /** How long to wait for a successor to a removed solver: its jar may just be being replaced. */
    private static final long SUCCESSOR_MILLISECONDS = 3000;

    private static final long POLL_MILLISECONDS = 50;

    private final SolverChoice choice;
    private final Set<String> warnings;
    private final Set<InstalledSolver> out = new HashSet<>();
    private final List<String> reasons = new ArrayList<>();
    private @Nullable PlanningException fault;
    private boolean removal;

    public SolverFailover(SolverChoice choice, Set<String> warnings) {
        this.choice = choice;
        this.warnings = warnings;
        String preferred = choice.preferred();
        if (choice.chosen() == null
                && preferred != null
                && choice.engines().stream().noneMatch(engine -> engine.name().equals(preferred))) {
            reasons.add("The preferred solver " + preferred + " is not installed.");
        }
    }

    /** A second solver to run beside the first, if there is a core for it and nobody has chosen one. */
    public Optional<SolverFailover> rival() {
        if (choice.chosen() != null
                || choice.preferred() != null
                || Runtime.getRuntime().availableProcessors() < 2) {
            return Optional.empty();
        }
        return choice.engines().stream()
                .skip(1)
                .filter(InstalledSolver::suitsLargeProblems)
                .findFirst()
                .map(engine -> new SolverFailover(
                        new SolverChoice(() -> List.of(engine), choice.broken(), null, null, choice.parameters()),
                        warnings));
    }

    /** All the other solvers, for a second opinion. */
    public SolverFailover without(@Nullable String name) {
        Supplier<List<InstalledSolver>> others = () -> choice.engines().stream()
                .filter(engine -> !engine.name().equals(name) && !out.contains(engine))
                .toList();
        return new SolverFailover(new SolverChoice(others, choice.broken(), null, null, choice.parameters()), warnings);
    }

    /** Tells the user of something that does not end the plan. */
    public void warn(String message) {
        warnings.add(message);
    }

    /** Why no solver could run. */
    public String reasons() {
        return String.join(" ", reasons);
    }

    /**
     * The first verified answer.
     *
     * @param start a solution to begin from, or empty
     * @throws PlanningException if there is none, and a solver was at fault
     */
    public Answer solve(Problem problem, List<Double> start, Budget budget) {
        Monitor monitor = budget.monitor();
        Answer best = new Answer(Solution.none(Solution.Status.UNSOLVED), null);
        for (InstalledSolver engine = next(monitor); engine != null; engine = next(monitor)) {
            List<Double> begin = best.solution().found() ? best.solution().values() : start;
            Settings settings = new Settings(budget.left(), budget.gap(), begin, choice.parameters(engine));
            Solution solution = attempt(engine, problem, settings, monitor);
            if (solution == null) {
                out.add(engine);
                continue;
            }
            if (!best.solution().found()
                    || solution.objective() <= best.solution().objective() + Budget.rounding(solution.objective())) {
                best = new Answer(solution, engine.name());
            }
            boolean open =
                    solution.status() == Solution.Status.FEASIBLE || solution.status() == Solution.Status.UNSOLVED;
            if (!engine.retired() || !open || monitor.cancelled()) {
                String successor = " The solver " + engine.name() + " took over.";
                reasons.forEach(reason -> warnings.add(reason + successor));
                reasons.clear();
                return best;
            }
            removed(engine);
        }
        if (best.solution().found()) {
            warnings.add(reasons() + " No other solver could go on.");
            return best;
        }
        if (fault != null) {
            throw new PlanningException(reasons(), fault.getCause());
        }
        return new Answer(best.solution(), null);
    }

    private @Nullable Solution attempt(InstalledSolver engine, Problem problem, Settings settings, Monitor monitor) {
        try {
            return Verifier.verify(problem, engine.solve(problem, settings, monitor), engine);
        } catch (PlanningException e) {
            if (engine.retired()) {
                removed(engine);
            } else if (e.getCause() instanceof SolverUnavailableException unavailable) {
                reasons.add("The solver " + engine.name() + " cannot run here: " + unavailable.getMessage());
            } else {
                fault = e;
                reasons.add(String.valueOf(e.getMessage()));
            }
            return null;
        }
    }

    private void removed(InstalledSolver engine) {
        out.add(engine);
        removal = true;
        reasons.add("The solver " + engine.name() + " was removed during the solve.");
    }

    /** The user's own choice gives way only if it is removed under way. */
    private @Nullable InstalledSolver next(Monitor monitor) {
        for (long waited = 0; ; waited += POLL_MILLISECONDS) {
            for (InstalledSolver engine : choice.engines()) {
                if (!out.contains(engine)
                        && (removal || choice.chosen() == null || engine.name().equals(choice.chosen()))) {
                    return engine;
                }
            }
            if (!removal || waited >= SUCCESSOR_MILLISECONDS || monitor.cancelled()) {
                return null;
            }
            try {
                Thread.sleep(POLL_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return null;
            }
        }
    }
}
