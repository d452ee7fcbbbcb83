package org.fahrplan.core.speed;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Assembly;
import org.fahrplan.api.plan.Leeway;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.core.solve.Answer;
import org.fahrplan.core.solve.Budget;
import org.fahrplan.core.solve.Problems;
import org.fahrplan.core.solve.Relay;
import org.fahrplan.core.stages.Recursion;

/** Solves a building's problem by the quickest means that its structure allows. */
public final class Strategy {
    private final Horizon horizon;
    private final Assembly assembly;
    private final Problem problem;
    private final Relay relay;
    private final Budget budget;

    public Strategy(Horizon horizon, Assembly assembly, Problem problem, Relay relay, Budget budget) {
        this.horizon = horizon;
        this.assembly = assembly;
        this.problem = problem;
        this.relay = relay;
        this.budget = budget;
    }

    public Answer solve() {
        Optional<Answer> staged = byRecursion();
        if (staged.isPresent() && budget.proves(staged.get().solution().objective(), staged.get().solution().bound())) {
            return staged.get();
        }
        return relay.solve(problem, staged.map(answer -> answer.solution().values()).orElse(List.of()), budget);
    }

    /** The recursion chooses the binaries and gives the bound; a solver works out the powers. */
    private Optional<Answer> byRecursion() {
        BitSet balances = new BitSet();
        assembly.leeways().stream().filter(Leeway.Balance.class::isInstance).forEach(leeway -> balances.set(leeway.row()));
        BooleanSupplier stop = () -> budget.monitor().cancelled() || budget.left() < budget.seconds() / 2;
        return Recursion.solve(problem, assembly.columnUnits(), horizon.units(), balances, budget.gap(), stop)
                .flatMap(result -> {
                    Answer powers = relay.solve(Problems.withIntegersAt(problem, result.values()), List.of(), budget);
                    Solution found = powers.solution();
                    if (!found.found()) {
                        return Optional.empty();
                    }
                    // A bound above a schedule that exists would be a fault of the recursion, and is not used.
                    double bound = result.bound() <= found.objective() + 1e-4 + 1e-6 * Math.abs(found.objective()) ? Math.min(result.bound(), found.objective()) : Double.NEGATIVE_INFINITY;
                    return Optional.of(new Answer(new Solution(Solution.Status.FEASIBLE, found.values(), found.objective(), bound), powers.solver()));
                });
    }
}
