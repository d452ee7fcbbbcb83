package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.fahrplan.api.solver.Problem;

/** Writes down a problem whose columns belong to time units. */
final class TimedProblem {
    static final double OPEN = Double.POSITIVE_INFINITY;

    private final int count;
    private final List<Problem.Column> columns = new ArrayList<>();
    private final List<Integer> units = new ArrayList<>();
    private final List<Problem.Row> rows = new ArrayList<>();
    private final BitSet balances = new BitSet();

    TimedProblem(int count) {
        this.count = count;
    }

    int real(int unit, double lower, double upper, double cost) {
        return column(unit, lower, upper, cost, false);
    }

    int binary(int unit, double cost) {
        return column(unit, 0, 1, cost, true);
    }

    int column(int unit, double lower, double upper, double cost, boolean integer) {
        columns.add(new Problem.Column("x" + columns.size(), lower, upper, cost, integer));
        units.add(unit);
        return columns.size() - 1;
    }

    /** The terms are coefficients by column. */
    void row(double lower, double upper, Map<Integer, Double> terms) {
        Map<Integer, Double> sorted = new TreeMap<>(terms);
        rows.add(new Problem.Row(
                "r" + rows.size(),
                lower,
                upper,
                sorted.keySet().stream().mapToInt(column -> column).toArray(),
                sorted.values().stream().mapToDouble(value -> value).toArray()));
    }

    void balance(double right, Map<Integer, Double> terms) {
        balances.set(rows.size());
        row(right, right, terms);
    }

    Problem problem() {
        return new Problem(columns, rows, 7);
    }

    int[] units() {
        return units.stream().mapToInt(unit -> unit).toArray();
    }

    List<Stage> stages() throws Unsuited {
        return Stage.split(problem(), units(), count, balances);
    }

    Optional<Recursion.Result> solve(double gap, BooleanSupplier stop) {
        return Recursion.solve(problem(), units(), count, balances, gap, stop);
    }
}
