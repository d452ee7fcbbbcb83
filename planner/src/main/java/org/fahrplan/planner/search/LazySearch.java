package org.fahrplan.planner.search;

import java.util.List;
import java.util.Optional;
import org.fahrplan.api.assembly.EitherOr;
import org.fahrplan.api.plan.Method;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.Problems;
import org.fahrplan.planner.solve.SolverFailover;

/** One solver's search: solves without the either/or rules, and again with those that its solution has broken. */
final class LazySearch {
    /** A schedule that has been found is finished even if the time is up or the user has stopped the search. */
    private static final double FINISHING_SECONDS = 10;

    private final Problem problem;
    private final LazyProblem lazy;
    private final boolean anyRule;
    private final SolverFailover solvers;
    private final Budget budget;
    private final Incumbent incumbent;

    LazySearch(Problem problem, List<EitherOr> rules, SolverFailover solvers, Budget budget, Incumbent incumbent) {
        this.problem = problem;
        this.lazy = new LazyProblem(problem, rules);
        this.anyRule = !rules.isEmpty();
        this.solvers = solvers;
        this.budget = budget;
        this.incumbent = incumbent;
    }

    Problem relaxed() {
        return lazy.relaxed();
    }

    /** Returns the solver's answer if it says that there is no solution. */
    Optional<Answer> run() {
        while (!incumbent.cancelled() && budget.left() > 0) {
            Optional<List<Double>> start = incumbent.values().map(values -> Problems.boxed(lazy.relax(values)));
            // Until there is a schedule, some time is kept back in case the relaxed one cannot be mended.
            boolean keepBack = start.isEmpty() && anyRule;
            Budget part = new Budget(budget.left() * (keepBack ? 0.75 : 1), budget.gap(), incumbent);
            Answer answer = solvers.solve(lazy.relaxed(), start.orElse(List.of()), part);
            if (!answer.solution().found()) {
                return Optional.of(answer).filter(none -> none.solution().status() == Solution.Status.INFEASIBLE);
            }
            boolean timeUp = part.left() == 0;
            incumbent.progress(Double.POSITIVE_INFINITY, answer.solution().bound());
            boolean proven = incumbent.cancelled() && !budget.monitor().cancelled();
            if (proven || (offer(answer.by(Method.SEARCH)) && !timeUp)) {
                break;
            }
        }
        return Optional.empty();
    }

    /** Takes a solution of the relaxed problem, mended if need be. Returns whether it kept every rule as it was. */
    boolean offer(Answer relaxed) {
        double[] values = relaxed.values();
        double[] whole = lazy.complete(values);
        if (!lazy.breaksAny(values)) {
            incumbent.offer(whole, relaxed.solver(), relaxed.method());
            return true;
        }
        // Mostly both flowed only because it cost nothing, and it is enough to let the larger one win.
        Answer netted = finish(whole, relaxed.method());
        double cost = problem.objective(values);
        if (!budget.proves(netted.solution().objective(), cost)
                || !netted.solution().found()) {
            incumbent.offer(solvers.solve(lazy.switchedAs(values), List.of(), finishing())
                    .by(relaxed.method()));
        }
        lazy.enforce(values);
        return false;
    }

    /** Has the powers worked out for these binaries, and offers the result. */
    Answer finish(double[] binaries, Method method) {
        Answer answer = solvers.solve(Problems.withIntegersAt(problem, binaries), List.of(), finishing());
        incumbent.offer(answer.by(method));
        return answer;
    }

    private Budget finishing() {
        return new Budget(Math.max(FINISHING_SECONDS, budget.left() / 4), budget.gap() / 10, Monitor.SILENT);
    }
}
