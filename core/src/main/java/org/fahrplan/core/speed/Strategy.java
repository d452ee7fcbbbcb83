package org.fahrplan.core.speed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Assembly;
import org.fahrplan.api.plan.Leeway;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.core.solve.Answer;
import org.fahrplan.core.solve.Budget;
import org.fahrplan.core.solve.Problems;
import org.fahrplan.core.solve.Relay;
import org.fahrplan.core.stages.Recursion;
import org.jspecify.annotations.Nullable;

/**
 * Solves a building's problem by the quickest means that its structure allows. Each step may find a better schedule or
 * a better bound, and the first to close the gap ends the search.
 */
public final class Strategy {
    /** From so many units on, windows and segments pay. */
    private static final int LONG = 150;

    /** Segments lose more than this at their boundaries. */
    private static final double LEAST_GAP_FOR_SEGMENTS = 0.002;

    /** A schedule that has been found is finished even if the time is up or the user has stopped the search. */
    private static final double FINISHING_SECONDS = 5;

    private final Horizon horizon;
    private final Assembly assembly;
    private final Problem problem;
    private final Relay relay;
    private final Budget budget;
    private final Lazy lazy;
    private double @Nullable [] best;
    private double cost = Double.POSITIVE_INFINITY;
    private double bound = Double.NEGATIVE_INFINITY;
    private @Nullable String solver;

    public Strategy(Horizon horizon, Assembly assembly, Problem problem, Relay relay, Budget budget) {
        this.horizon = horizon;
        this.assembly = assembly;
        this.problem = problem;
        this.relay = relay;
        this.budget = budget;
        lazy = new Lazy(problem, assembly.eitherOrs());
    }

    public Answer solve() {
        boolean switched =
                problem.columns().stream().filter(Problem.Column::integer).count()
                        > assembly.eitherOrs().size();
        if (switched) {
            byRecursion();
        }
        if (switched && !done() && horizon.units() >= LONG) {
            inPieces();
        }
        while (!done()) {
            // Until there is a schedule, some time is kept back in case the relaxed one cannot be mended.
            boolean keepBack = best == null && !assembly.eitherOrs().isEmpty();
            Budget part = new Budget(budget.left() * (keepBack ? 0.75 : 1), budget.gap(), budget.monitor());
            Answer answer =
                    relay.solve(lazy.relaxed(), best == null ? List.of() : Problems.boxed(lazy.relax(best)), part);
            if (!answer.solution().found()) {
                if (best == null && answer.solution().status() == Solution.Status.INFEASIBLE) {
                    return answer;
                }
                break;
            }
            bound = Math.max(bound, answer.solution().bound());
            if (offer(answer) && (!keepBack || part.left() > 0)) {
                break;
            }
        }
        if (best == null) {
            return relay.solve(problem, List.of(), budget);
        }
        // A bound above a schedule that exists is a fault, and proves nothing.
        double proven = bound <= cost + Budget.rounding(cost) ? Math.min(bound, cost) : Double.NEGATIVE_INFINITY;
        return new Answer(Solution.of(Solution.Status.FEASIBLE, best, cost, proven), solver);
    }

    private boolean done() {
        return (best != null && budget.proves(cost, bound))
                || budget.left() == 0
                || budget.monitor().cancelled();
    }

    /** The recursion chooses the binaries and gives the bound; a solver works out the powers. */
    private void byRecursion() {
        BitSet balances = new BitSet();
        assembly.leeways().stream()
                .filter(Leeway.Balance.class::isInstance)
                .forEach(leeway -> balances.set(leeway.row()));
        BooleanSupplier stop = () -> budget.monitor().cancelled() || budget.left() < budget.seconds() / 2;
        Recursion.solve(problem, assembly.columnUnits(), horizon.units(), balances, budget.gap(), stop)
                .ifPresent(result -> {
                    if (keep(relay.solve(Problems.withIntegersAt(problem, result.values()), List.of(), finishing()))) {
                        bound = result.bound();
                    }
                });
    }

    private void inPieces() {
        Timeline timeline = new Timeline(lazy.relaxed(), assembly.columnUnits(), horizon.units());
        Windows.solve(timeline, relay, budget.part(budget.left() * 0.6, budget.gap()))
                .ifPresent(answer -> {
                    offer(answer);
                    if (!done() && budget.gap() >= LEAST_GAP_FOR_SEGMENTS) {
                        bound = Math.max(bound, new Segments(timeline, answer.values(), relay, budget).bound());
                    }
                });
    }

    /** Takes a solution of the relaxed problem, mended if need be. Returns whether it kept every rule as it was. */
    private boolean offer(Answer answer) {
        Optional<double[]> whole = lazy.complete(answer.values());
        if (whole.isPresent()) {
            keep(whole.get(), answer.solver());
        } else {
            keep(relay.solve(lazy.switchedAs(answer.values()), List.of(), finishing()));
            lazy.enforce(answer.values());
        }
        return whole.isPresent();
    }

    private boolean keep(Answer answer) {
        if (answer.solution().found()) {
            keep(answer.values(), answer.solver());
        }
        return answer.solution().found();
    }

    private void keep(double[] values, @Nullable String by) {
        if (problem.objective(values) <= cost + 1e-9
                && problem.violation(values, 1e-5).isEmpty()) {
            best = values;
            cost = problem.objective(values);
            solver = by;
            budget.monitor().progress(cost, bound);
        }
    }

    private Budget finishing() {
        return new Budget(FINISHING_SECONDS, budget.gap() / 10, Monitor.SILENT);
    }
}
