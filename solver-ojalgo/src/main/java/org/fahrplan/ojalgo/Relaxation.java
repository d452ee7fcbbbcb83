package org.fahrplan.ojalgo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * The problem without integrality, solved by ojAlgo from the last basis. An optimum counts only if its values keep the
 * rows and its multipliers prove it. Any other verdict counts only from a fresh start.
 */
final class Relaxation {
    enum Verdict {
        SOLVED,
        INFEASIBLE,
        /** Infeasible from the last basis, which is no proof. */
        DOUBTFUL,
        UNBOUNDED,
        UNKNOWN
    }

    private static final double TOLERANCE = 1e-6;
    /** Up to this many cells a dense tableau is faster than the revised method, and small enough. */
    private static final long DENSE_CELLS = 6_000_000;

    /** {@code sign × row <= limit}, or equal to it. */
    private record Side(Problem.Row row, double sign, double limit) {}

    private final Problem problem;
    private final Problem continuous;
    private final Search search;
    private final int size;
    private final List<Side> sides = new ArrayList<>();
    private final int inequalities;
    private final Box bounds;
    private final double[] values;
    private final double[] reducedCosts;
    private final LinearSolver.Builder builder;
    private @Nullable LinearSolver simplex;
    private double objective;

    Relaxation(Problem problem, Search search) {
        this.problem = problem;
        this.search = search;
        size = problem.columns().size();
        bounds = new Box(problem);
        values = new double[size];
        reducedCosts = new double[size];
        List<Problem.Column> reals = problem.columns().stream()
                .map(column -> new Problem.Column(column.name(), column.lower(), column.upper(), 0, false))
                .toList();
        continuous = new Problem(reals, problem.rows(), 0);

        // ojAlgo needs at least one row and one column, so there is a spare of each. It counts inequalities first.
        sides.add(new Side(new Problem.Row("spare", 0, 1, new int[0], new double[0]), 1, 1));
        List<Side> equations = new ArrayList<>();
        for (Problem.Row row : problem.rows()) {
            if (row.lower() >= row.upper()) {
                equations.add(new Side(row, 1, row.upper()));
            } else {
                Stream.of(new Side(row, 1, row.upper()), new Side(row, -1, -row.lower()))
                        .filter(side -> Double.isFinite(side.limit()))
                        .forEach(sides::add);
            }
        }
        inequalities = sides.size();
        sides.addAll(equations);
        builder = describe();
    }

    private LinearSolver.Builder describe() {
        double[] costs =
                problem.columns().stream().mapToDouble(Problem.Column::cost).toArray();
        LinearSolver.Builder described = LinearSolver.newBuilder(Arrays.copyOf(costs, size + 1));
        double[] dense = new double[size + 1];
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            Arrays.fill(dense, 0);
            for (int k = 0; k < side.row().size(); k++) {
                dense[side.row().column(k)] = side.sign() * side.row().coefficient(k);
            }
            if (i < inequalities) {
                described.inequality(side.limit(), dense);
            } else {
                described.equality(side.limit(), dense);
            }
        }
        return described;
    }

    /**
     * Solves within the box's bounds on the integers. Those on the reals follow from the rows.
     *
     * @param anew whether to forget the last basis, which is slow but settles a doubt
     */
    Verdict solve(Box box, boolean anew) {
        LinearSolver warm = anew ? null : simplex;
        for (int j = 0; j < size; j++) {
            boolean changed = bounds.lower[j] != box.lower[j] || bounds.upper[j] != box.upper[j];
            if (changed && problem.columns().get(j).integer()) {
                bounds.lower[j] = box.lower[j];
                bounds.upper[j] = box.upper[j];
                if (warm != null) {
                    warm.updateRange(j, box.lower[j], box.upper[j]);
                }
            }
        }
        Verdict verdict = warm == null ? Verdict.UNKNOWN : run(warm);
        if (verdict == Verdict.SOLVED || verdict == Verdict.INFEASIBLE) {
            return verdict == Verdict.SOLVED ? verdict : Verdict.DOUBTFUL;
        }
        long cells = (long) sides.size() * (size + sides.size());
        verdict = fresh(cells > DENSE_CELLS);
        return verdict == Verdict.UNKNOWN && cells <= 4 * DENSE_CELLS ? fresh(cells <= DENSE_CELLS) : verdict;
    }

    /** Starts anew, with the revised method or with a dense tableau. Where one fails, the other may not. */
    private Verdict fresh(boolean sparse) {
        simplex = null;
        if (search.stopped()) {
            return Verdict.UNKNOWN;
        }
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = sparse;
        // Ends cycling. Time is up to the search, which interrupts.
        options.iterations_abort = 1000 + 5 * (size + sides.size());
        LinearSolver cold = builder.lower(bounds.lower).upper(bounds.upper).build(options);
        simplex = cold;
        return run(cold);
    }

    private Verdict run(LinearSolver solver) {
        Optimisation.Result result = solver.solve();
        return switch (result.getState()) {
            case INFEASIBLE -> Verdict.INFEASIBLE;
            case UNBOUNDED -> Verdict.UNBOUNDED;
            case OPTIMAL, DISTINCT -> verified(solver, result) ? Verdict.SOLVED : Verdict.UNKNOWN;
            default -> Verdict.UNKNOWN;
        };
    }

    /** For any multipliers y, at least 0 on inequalities, no solution is cheaper than min (c + yA)x - yb in the box. */
    private boolean verified(LinearSolver solver, Optimisation.Result result) {
        Arrays.setAll(values, j -> Math.max(bounds.lower[j], Math.min(bounds.upper[j], result.doubleValue(j))));
        Arrays.setAll(reducedCosts, j -> problem.columns().get(j).cost());
        double bound = problem.constant();
        for (int i = 0; i < sides.size(); i++) {
            Side side = sides.get(i);
            double y = i < inequalities ? Math.max(0, solver.getDualMultiplier(i)) : solver.getDualMultiplier(i);
            bound -= y * side.limit();
            for (int k = 0; k < side.row().size(); k++) {
                reducedCosts[side.row().column(k)] +=
                        y * side.sign() * side.row().coefficient(k);
            }
        }
        for (int j = 0; j < size; j++) {
            double cheapest = reducedCosts[j] > 0 ? bounds.lower[j] : bounds.upper[j];
            bound += reducedCosts[j] * (Math.abs(reducedCosts[j]) < TOLERANCE / 10 ? values[j] : cheapest);
        }
        objective = problem.objective(values);
        boolean proven = objective - bound <= TOLERANCE * Math.max(1, Math.abs(objective));
        return proven && continuous.violation(values, TOLERANCE / 10).isEmpty();
    }

    /** The last optimum's values; the next solve overwrites them. */
    double[] values() {
        return values;
    }

    double objective() {
        return objective;
    }

    double reducedCost(int column) {
        return reducedCosts[column];
    }
}
