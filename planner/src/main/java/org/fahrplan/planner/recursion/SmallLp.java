package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A dense simplex for the few columns and rows of one time unit, where calling a solver would cost more than solving. */
final class SmallLp {
    private static final double ZERO = 1e-9;
    private static final int MOST_PIVOTS = 500;

    private final int columns;
    private final double[] lower;
    private final double[][] tableau;
    private final int[] basis;

    /** Columns from here on are artificial. */
    private final int real;

    /** A row {@code coefficients · x <= limit}, or {@code = limit}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would cost too much here.
    record Row(double[] coefficients, double limit, boolean equality) {}

    /** Lower bounds must be finite. */
    SmallLp(double[] lower, double[] upper, List<Row> stated) {
        this.lower = lower;
        columns = lower.length;
        List<Row> rows = new ArrayList<>(stated);
        for (int j = 0; j < columns; j++) {
            if (Double.isFinite(upper[j])) {
                double[] unit = new double[columns];
                unit[j] = 1;
                rows.add(new Row(unit, upper[j], false));
            }
        }
        real = columns + rows.size();
        tableau = new double[rows.size()][real + rows.size() + 1];
        basis = new int[rows.size()];
        for (int i = 0; i < basis.length; i++) {
            Row row = rows.get(i);
            double limit = row.limit - dot(row.coefficients, lower);
            double sign = limit < 0 ? -1 : 1;
            for (int j = 0; j < columns; j++) {
                tableau[i][j] = sign * row.coefficients[j];
            }
            tableau[i][columns + i] = row.equality ? 0 : sign;
            basis[i] = row.equality || limit < 0 ? real + i : columns + i;
            tableau[i][basis[i]] = 1;
            tableau[i][real + basis.length] = sign * limit;
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            sum += a[j] * b[j];
        }
        return sum;
    }

    /** The first phase. Only after it has succeeded can anything be minimised. */
    boolean feasible() throws Unsuited {
        double[] cost = new double[real + basis.length];
        Arrays.fill(cost, real, cost.length, 1);
        optimise(cost);
        for (int i = 0; i < basis.length; i++) {
            if (basis[i] >= real && tableau[i][cost.length] > 10 * ZERO) {
                return false;
            }
            for (int j = 0; j < real && basis[i] >= real; j++) {
                if (Math.abs(tableau[i][j]) > ZERO) {
                    pivot(i, j);
                }
            }
        }
        return true;
    }

    double[] minimise(double[] cost) throws Unsuited {
        optimise(Arrays.copyOf(cost, real + basis.length));
        double[] values = lower.clone();
        for (int i = 0; i < basis.length; i++) {
            if (basis[i] < columns) {
                values[basis[i]] += tableau[i][real + basis.length];
            }
        }
        return values;
    }

    /** By Bland's rule, which cannot cycle. */
    private void optimise(double[] cost) throws Unsuited {
        for (int pivots = 0; pivots < MOST_PIVOTS; pivots++) {
            int entering = 0;
            while (entering < real && reduced(cost, entering) > -ZERO) {
                entering++;
            }
            if (entering == real) {
                return;
            }
            int leaving = -1;
            double step = Double.POSITIVE_INFINITY;
            for (int i = 0; i < basis.length; i++) {
                if (tableau[i][entering] > ZERO) {
                    double ratio = tableau[i][cost.length] / tableau[i][entering];
                    if (ratio < step || (ratio == step && basis[i] < basis[leaving])) {
                        step = ratio;
                        leaving = i;
                    }
                }
            }
            if (leaving < 0) {
                throw new Unsuited("a time unit is unbounded");
            }
            pivot(leaving, entering);
        }
        throw new Unsuited("a time unit is ill-conditioned");
    }

    private double reduced(double[] cost, int column) {
        double reduced = cost[column];
        for (int i = 0; i < basis.length; i++) {
            reduced -= cost[basis[i]] * tableau[i][column];
        }
        return reduced;
    }

    private void pivot(int row, int column) {
        double[] source = tableau[row];
        double divisor = source[column];
        for (int j = 0; j < source.length; j++) {
            source[j] /= divisor;
        }
        for (double[] target : tableau) {
            double factor = target[column];
            for (int j = 0; target != source && factor != 0 && j < source.length; j++) {
                target[j] -= factor * source[j];
            }
        }
        basis[row] = column;
    }
}
