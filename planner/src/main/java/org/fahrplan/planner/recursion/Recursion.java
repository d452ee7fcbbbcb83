package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.fahrplan.api.solver.Problem;

/**
 * Works back from the horizon's end. For each unit and logical state it finds the least cost of the rest as a
 * piecewise-linear function of the stock, and then follows these functions forward.
 */
public final class Recursion {
    /** Bounds are this much wider, so that rounding cannot lose a schedule that just touches one. */
    private static final double MARGIN = 1e-9;

    private static final double MARGIN_FORWARD = 2e-8;

    /** About 200 MB. */
    private static final long MOST_PIECES = 6_000_000;

    /**
     * The best binaries.
     *
     * @param values by column; only those of the binaries mean anything
     * @param bound no solution is cheaper
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would cost too much here.
    public record Result(double[] values, double bound) {}

    /** One unit: its options by the binaries that its moves see, and the cost of what follows by the next state. */
    private record Step(
            Stage stage, Automaton automaton, Map<Integer, List<CostPiece>> options, List<PiecewiseLinear> onward) {
        double right() {
            return stage.link == null ? 0 : stage.link.lower();
        }

        List<CostPiece> options(Automaton.Move move) {
            return options.getOrDefault(move.switches(), List.of());
        }
    }

    private final Problem problem;
    private final List<Step> steps = new ArrayList<>();

    private Recursion(Problem problem) {
        this.problem = problem;
    }

    /**
     * Empty if the problem lacks the structure, is too large, or has no solution.
     *
     * @param units each column's time unit; negative if it has none
     * @param balances the rows that are balances
     * @param gap about how far the bound may lie below the result, relatively
     */
    public static Optional<Result> solve(
            Problem problem, int[] units, int count, BitSet balances, double gap, BooleanSupplier stop) {
        try {
            Recursion recursion = new Recursion(problem);
            recursion.prepare(units, Stage.split(problem, units, count, balances), stop);
            recursion.backward(gap, stop);
            return Optional.of(recursion.forward());
        } catch (Unsuited e) {
            return Optional.empty();
        }
    }

    private void prepare(int[] units, List<Stage> stages, BooleanSupplier stop) throws Unsuited {
        Automaton automaton = null;
        for (Stage stage : stages) {
            check(stop);
            automaton = new Automaton(problem, units, steps.size(), stage, automaton);
            UnitCosts costs = new UnitCosts(problem, stage);
            Map<Integer, List<CostPiece>> options = new HashMap<>();
            for (int bits = 0; bits < 1 << stage.switches.size(); bits++) {
                options.computeIfAbsent(bits & automaton.seen(), key -> new ArrayList<>())
                        .addAll(costs.options(bits));
            }
            steps.add(new Step(stage, automaton, options, new ArrayList<>()));
        }
    }

    private void backward(double gap, BooleanSupplier stop) throws Unsuited {
        Step last = steps.get(steps.size() - 1);
        last.onward.addAll(Collections.nCopies(last.automaton.nextStates(), PiecewiseLinear.zero(-MARGIN, MARGIN)));
        long pieces = 0;
        for (int t = steps.size() - 1; t > 0; t--) {
            check(stop);
            Step step = steps.get(t);
            Step before = steps.get(t - 1);
            Map<Automaton.Move, PiecewiseLinear> known = new HashMap<>();
            for (List<Automaton.Move> moves : step.automaton.moves()) {
                PiecewiseLinear rest = PiecewiseLinear.NOWHERE;
                for (Automaton.Move move : moves) {
                    PiecewiseLinear after = known.computeIfAbsent(
                            new Automaton.Move(move.switches(), 0, move.next()), key -> after(step, key));
                    rest = rest.min(move.cost() == 0 ? after : after.mapped(1, 0, move.cost()));
                }
                PiecewiseLinear curve = seenFrom(before.stage, step, rest);
                // The losses of all units together then stay within the gap, as long as costs add up.
                before.onward.add(curve.coarse(gap * Math.abs(curve.least()) / steps.size()));
                pieces += before.onward.get(before.onward.size() - 1).size();
            }
            if (pieces > MOST_PIECES) {
                throw new Unsuited("too many pieces");
            }
        }
    }

    /** The cost of a move and all that follows, by {@code a × stock[t] + φ}. */
    private static PiecewiseLinear after(Step step, Automaton.Move move) {
        PiecewiseLinear best = PiecewiseLinear.NOWHERE;
        for (CostPiece option : step.options(move)) {
            best = best.min(step.onward.get(move.next()).convolved(option));
        }
        return best;
    }

    /** From {@code right - b × stock[t-1]} to {@code a × stock[t-1]}, with that stock's bounds and cost. */
    private PiecewiseLinear seenFrom(Stage before, Step step, PiecewiseLinear rest) {
        if (before.stock == Stage.NO_COLUMN) {
            int piece = rest.find(step.right());
            boolean defined = piece < rest.size() && rest.from(piece) <= step.right();
            return defined
                    ? PiecewiseLinear.zero(-MARGIN, MARGIN).mapped(1, 0, rest.value(piece, step.right()))
                    : PiecewiseLinear.NOWHERE;
        }
        double b = Stage.coefficient(step.stage.link, before.stock);
        double a = Stage.coefficient(before.link, before.stock);
        return rest.mapped(-1 / b, step.right() / b, 0)
                .mapped(
                        before.stockLower - MARGIN,
                        before.stockUpper + MARGIN,
                        a,
                        0,
                        0,
                        problem.columns().get(before.stock).cost());
    }

    private record Choice(double cost, int switches, int next, double stored) {}

    private Result forward() throws Unsuited {
        double[] values = new double[problem.columns().size()];
        double bound = Double.NaN;
        int state = 0;
        double carried = 0;
        for (int t = 0; t < steps.size(); t++) {
            Step step = steps.get(t);
            // Rounding may have left the stock a hair outside what can go on.
            Choice best = choose(step, state, step.right() - carried, 0);
            Choice near = choose(step, state, step.right() - carried, MARGIN_FORWARD);
            bound = t == 0 ? near.cost + problem.constant() : bound;
            best = near.cost < best.cost - 1e-5 ? near : best;
            if (!Double.isFinite(best.cost)) {
                throw new Unsuited("no way on");
            }
            for (int k = 0; k < step.stage.switches.size(); k++) {
                values[step.stage.switches.get(k)] = (best.switches >> k) & 1;
            }
            state = best.next;
            int stock = step.stage.stock;
            carried = stock == Stage.NO_COLUMN
                    ? 0
                    : best.stored
                            / Stage.coefficient(step.stage.link, stock)
                            * Stage.coefficient(steps.get(t + 1).stage.link, stock);
        }
        return new Result(values, bound);
    }

    /** The best move and flow, given {@code a × stock[t] + φ}. */
    private static Choice choose(Step step, int state, double total, double margin) {
        Choice best = new Choice(Double.POSITIVE_INFINITY, 0, 0, 0);
        for (Automaton.Move move : step.automaton.moves().get(state)) {
            PiecewiseLinear onward = step.onward.get(move.next());
            for (CostPiece option : step.options(move)) {
                double least = total - option.to() - margin;
                double most = total - option.from() + margin;
                for (int i = onward.find(least); i < onward.size() && onward.from(i) <= most; i++) {
                    for (double stored : new double[] {Math.max(least, onward.from(i)), Math.min(most, onward.to(i))}) {
                        double cost = move.cost() + option.cost(total - stored) + onward.value(i, stored);
                        if (cost < best.cost - MARGIN) {
                            best = new Choice(cost, option.switches(), move.next(), stored);
                        }
                    }
                }
            }
        }
        return best;
    }

    private static void check(BooleanSupplier stop) throws Unsuited {
        if (stop.getAsBoolean()) {
            throw new Unsuited("stopped");
        }
    }
}
