package org.fahrplan.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fahrplan.api.solver.Problem;

/** Writes down a problem. */
final class Draft {
    static final double OPEN = Double.POSITIVE_INFINITY;

    private final List<Problem.Column> columns = new ArrayList<>();
    private final List<Problem.Row> rows = new ArrayList<>();

    Draft real(double lower, double upper, double cost) {
        columns.add(new Problem.Column("x" + columns.size(), lower, upper, cost, false));
        return this;
    }

    Draft integer(double lower, double upper, double cost) {
        columns.add(new Problem.Column("x" + columns.size(), lower, upper, cost, true));
        return this;
    }

    /** Adds a row with one coefficient per column, from the first on. */
    Draft row(double lower, double upper, double... dense) {
        int[] used = IntStream.range(0, dense.length).filter(j -> dense[j] != 0).toArray();
        return row(
                lower,
                upper,
                used,
                Arrays.stream(used).mapToDouble(j -> dense[j]).toArray());
    }

    Draft row(double lower, double upper, int[] used, double... coefficients) {
        rows.add(new Problem.Row("r" + rows.size(), lower, upper, used, coefficients));
        return this;
    }

    Problem plus(double constant) {
        return new Problem(columns, rows, constant);
    }

    Problem problem() {
        return plus(0);
    }
}
