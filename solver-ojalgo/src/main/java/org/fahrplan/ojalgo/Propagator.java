package org.fahrplan.ojalgo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Problem;

/** Narrows bounds by what each row allows, which settles many integers and dead ends without the simplex method. */
final class Propagator {
    private static final double TOLERANCE = 1e-6;
    /** A real's bound must move by this share to be worth following up. */
    private static final double WORTHWHILE = 1e-3;

    private static final int VISITS_PER_ROW = 20;

    private final Problem problem;
    private final List<List<Integer>> rowsOfColumn = new ArrayList<>();
    private final BitSet pending = new BitSet();

    Propagator(Problem problem) {
        this.problem = problem;
        problem.columns().forEach(column -> rowsOfColumn.add(new ArrayList<>()));
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            for (int k = 0; k < row.size(); k++) {
                rowsOfColumn.get(row.column(k)).add(i);
            }
        }
    }

    /** Notes that a column's bounds have changed. */
    void touch(int column) {
        rowsOfColumn.get(column).forEach(pending::set);
    }

    void touchAll() {
        pending.set(0, problem.rows().size());
    }

    /** A share of the columns: those that the fewest rows separate from this one. In a schedule, a span of time. */
    BitSet neighbours(int column, double share) {
        BitSet reached = new BitSet();
        Deque<Integer> frontier = new ArrayDeque<>(List.of(column));
        while (!frontier.isEmpty() && reached.cardinality() < share * rowsOfColumn.size()) {
            for (int i : rowsOfColumn.get(frontier.remove())) {
                Problem.Row row = problem.rows().get(i);
                IntStream.range(0, row.size())
                        .map(row::column)
                        .filter(j -> !reached.get(j))
                        .forEach(j -> {
                            reached.set(j);
                            frontier.add(j);
                        });
            }
        }
        return reached;
    }

    /** Follows up the changes, and returns false if the box holds no solution. */
    boolean narrow(Box box) {
        boolean feasible = true;
        int i = 0;
        for (int left = VISITS_PER_ROW * problem.rows().size(); feasible && left > 0 && !pending.isEmpty(); left--) {
            int next = pending.nextSetBit(i);
            i = next < 0 ? pending.nextSetBit(0) : next;
            Problem.Row row = problem.rows().get(i);
            pending.clear(i++);
            feasible = narrow(box, row, 1, row.upper()) && narrow(box, row, -1, -row.lower());
        }
        pending.clear();
        return feasible;
    }

    /** Applies {@code sign × row <= limit}: no term may exceed its least by more than the row's slack. */
    private boolean narrow(Box box, Problem.Row row, int sign, double limit) {
        if (Double.isInfinite(limit)) {
            return true;
        }
        double slack = limit;
        double magnitude = 1;
        int open = -1;
        for (int k = 0; k < row.size(); k++) {
            double least = least(box, row.column(k), sign * row.coefficient(k));
            if (Double.isFinite(least)) {
                slack -= least;
                magnitude = Math.max(magnitude, Math.abs(least));
            } else if (open >= 0) {
                return true;
            } else {
                open = k;
            }
        }
        // Rounding must never cut off a solution.
        slack += 1e-9 * magnitude + 1e-7;
        if (open >= 0) {
            return limit(box, row.column(open), sign * row.coefficient(open), slack);
        }
        boolean feasible = slack >= 0;
        for (int k = 0; feasible && k < row.size(); k++) {
            double coefficient = sign * row.coefficient(k);
            feasible = limit(box, row.column(k), coefficient, slack + least(box, row.column(k), coefficient));
        }
        return feasible;
    }

    private static double least(Box box, int column, double coefficient) {
        return coefficient == 0 ? 0 : coefficient * (coefficient > 0 ? box.lower[column] : box.upper[column]);
    }

    /** Applies {@code coefficient × column <= most}. */
    private boolean limit(Box box, int column, double coefficient, double most) {
        if (coefficient == 0) {
            return true;
        }
        boolean integer = problem.columns().get(column).integer();
        double reach = most / Math.abs(coefficient);
        reach = integer ? Math.floor(reach + TOLERANCE) : reach;
        double before = coefficient > 0 ? box.upper[column] : -box.lower[column];
        if (before - reach > (integer ? 0 : WORTHWHILE * Math.max(1, Math.abs(reach)))) {
            if (coefficient > 0) {
                box.upper[column] = reach;
            } else {
                box.lower[column] = 0 - reach;
            }
            touch(column);
        }
        return box.lower[column] <= box.upper[column] + TOLERANCE;
    }
}
