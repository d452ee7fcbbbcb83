package org.fahrplan.planner.search;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fahrplan.api.assembly.Assembly;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Method;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.planner.recursion.Recursion;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.Problems;
import org.fahrplan.planner.solve.SolverFailover;
import org.jspecify.annotations.Nullable;

/**
 * Solves a building's problem by the quickest means that its structure allows. Each step may find a better schedule or
 * a better bound, and the first to close the gap ends the search.
 */
public final class SearchStrategy {
    /** From so many units on, windows and a second solver pay. */
    private static final int LONG = 150;

    /** A start need only be good. */
    private static final double WARM_START_GAP = 0.01;

    private final Horizon horizon;
    private final Assembly assembly;
    private final Problem problem;
    private final SolverFailover solvers;
    private final Budget budget;
    private final Incumbent incumbent;
    private final LazySearch search;

    public SearchStrategy(Horizon horizon, Assembly assembly, Problem problem, SolverFailover solvers, Budget budget) {
        this.horizon = horizon;
        this.assembly = assembly;
        this.problem = problem;
        this.solvers = solvers;
        this.budget = budget;
        incumbent = new Incumbent(problem, budget);
        search = new LazySearch(problem, assembly.eitherOrs(), solvers, budget, incumbent);
    }

    /** The search begins with the switching of the earlier schedule, if there is one. */
    public Answer solve(@Nullable Schedule earlier) {
        Optional<Answer> infeasible;
        try {
            if (problem.columns().stream().filter(Problem.Column::integer).count()
                    > assembly.eitherOrs().size()) {
                byRecursion();
                if (earlier != null && !incumbent.cancelled()) {
                    byWarmStart(earlier);
                }
                if (horizon.units() >= LONG && !incumbent.cancelled()) {
                    solvers.rival().ifPresent(this::race);
                    byWindows();
                }
            }
            infeasible = search.run();
        } finally {
            incumbent.close();
        }
        return incumbent.answer().or(() -> infeasible).orElseGet(() -> solvers.solve(problem, List.of(), budget));
    }

    /** The recursion chooses the binaries and gives the bound; a solver works out the powers. */
    private void byRecursion() {
        BitSet balances = new BitSet();
        assembly.relaxableRows().stream()
                .filter(RelaxableRow.Balance.class::isInstance)
                .forEach(relaxable -> balances.set(relaxable.row()));
        BooleanSupplier stop = () -> budget.monitor().cancelled() || budget.left() < budget.seconds() / 2;
        Recursion.solve(problem, assembly.columnUnits(), horizon.units(), balances, budget.gap(), stop)
                .ifPresent(result -> {
                    if (search.finish(result.values(), Method.RECURSION)
                            .solution()
                            .found()) {
                        incumbent.progress(Double.POSITIVE_INFINITY, result.bound());
                    }
                });
    }

    private void byWarmStart(Schedule earlier) {
        WarmStart.apply(earlier, horizon, search.relaxed(), assembly)
                .map(fixed -> solvers.solve(fixed, List.of(), budget.part(budget.left() / 4, WARM_START_GAP)))
                .filter(answer -> answer.solution().found())
                .ifPresent(answer -> search.offer(answer.by(Method.WARM_START)));
    }

    private void byWindows() {
        ProblemByTime timeline = new ProblemByTime(search.relaxed(), assembly.columnUnits(), horizon.units());
        WindowSearch.solve(timeline, solvers, new Budget(budget.left() * 0.9, budget.gap(), incumbent))
                .ifPresent(answer -> search.offer(answer.by(Method.WINDOWS)));
    }

    /** Windows give no bound, so another solver works on the whole horizon meanwhile. */
    private void race(SolverFailover rival) {
        Thread thread = new Thread(
                () -> {
                    try {
                        LazySearch second = new LazySearch(problem, assembly.eitherOrs(), rival, budget, incumbent);
                        // A search reports its first bound late, and the linear relaxation's is often enough.
                        Budget quiet = new Budget(budget.left(), 0, () -> incumbent.cancelled());
                        Solution linear = rival.solve(Problems.linear(second.relaxed()), List.of(), quiet)
                                .solution();
                        incumbent.progress(Double.POSITIVE_INFINITY, linear.bound());
                        second.run();
                    } catch (PlanningException e) {
                        rival.warn(e.getMessage() + " It ran as the second solver, and the plan went on without it.");
                    }
                },
                "fahrplan-rival");
        thread.setDaemon(true);
        thread.start();
    }
}
