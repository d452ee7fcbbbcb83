package org.fahrplan.api.assembly;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.api.solver.Problem;

/** Collects columns and rows, and lets no number through that a solver could not take. */
final class Matrix {
    private static final double TOLERANCE = 1e-9;
    private static final long MAX_TERMS = 200_000_000;

    // What each takes of the heap, with the expressions around it and the copies that a solver or a file needs.
    private static final int COLUMN_BYTES = 700;
    private static final int ROW_BYTES = 500;
    private static final int TERM_BYTES = 50;

    private final long heap = Runtime.getRuntime().maxMemory();
    private final List<Problem.Column> columns = new ArrayList<>();
    private final List<Problem.Row> rows = new ArrayList<>();
    private long terms;
    private final List<Integer> units = new ArrayList<>();

    static String indexed(String name, int unit) {
        return name + '[' + unit + ']';
    }

    /** A new variable, or just its value if the bounds leave it no choice. */
    Expression addColumn(String stem, int unit, double lower, double upper, boolean integer) {
        String name = unit < 0 ? stem : indexed(stem, unit);
        if (!(lower <= upper + TOLERANCE) || lower == Double.POSITIVE_INFINITY || upper == Double.NEGATIVE_INFINITY) {
            throw new IllegalArgumentException(name + " has the bounds " + lower + " and " + upper);
        }
        if (upper <= lower) {
            return Expression.constant(lower);
        }
        requireRoom();
        units.add(unit);
        columns.add(new Problem.Column(name, lower, upper, 0, integer));
        return Expression.ofColumn(columns.size() - 1);
    }

    /** Adds a row and returns its index, unless the columns' bounds already imply it. */
    OptionalInt addRow(String name, Constraint constraint) {
        Expression expression = checked(name, constraint.expression());
        if (Double.isNaN(constraint.lower()) || Double.isNaN(constraint.upper())) {
            throw new IllegalArgumentException(name + " has the limit NaN");
        }
        if (lowest(expression) >= constraint.lower() - TOLERANCE
                && highest(expression) <= constraint.upper() + TOLERANCE) {
            return OptionalInt.empty();
        }
        terms += expression.size();
        requireRoom();
        rows.add(ConstraintRows.of(name, constraint));
        return OptionalInt.of(rows.size() - 1);
    }

    private void requireRoom() {
        if (terms > MAX_TERMS) {
            throw new ModelTooLargeException(
                    "The model has more terms than the limit of " + MAX_TERMS + ". Plan for fewer time units.");
        }
        if ((long) columns.size() * COLUMN_BYTES + (long) rows.size() * ROW_BYTES + terms * TERM_BYTES > heap) {
            throw new ModelTooLargeException("The model needs more memory than Java's limit of " + (heap >> 20)
                    + " MB. Plan for fewer time units, or raise -Xmx in JAVA_OPTS.");
        }
    }

    Expression checked(String name, Expression expression) {
        if (!Double.isFinite(expression.constant())) {
            throw new IllegalArgumentException(name + " has the constant " + expression.constant());
        }
        for (int k = 0; k < expression.size(); k++) {
            if (!Double.isFinite(expression.coefficient(k))) {
                throw new IllegalArgumentException(name + " has the coefficient " + expression.coefficient(k));
            }
            if (expression.column(k) < 0 || expression.column(k) >= columns.size()) {
                throw new IllegalArgumentException(name + " has a variable of another model");
            }
        }
        return expression;
    }

    /** Whether this is one binary of that time unit, or a constant, as a binary with no choice is. */
    boolean isBinary(Expression expression, int unit) {
        return expression.size() == 0
                || (expression.size() == 1
                        && expression.coefficient(0) == 1
                        && expression.constant() == 0
                        && columns.get(expression.column(0)).integer()
                        && units.get(expression.column(0)) == unit);
    }

    int[] columnUnits() {
        return units.stream().mapToInt(Integer::intValue).toArray();
    }

    double lowest(Expression expression) {
        return -extreme(expression, -1);
    }

    double highest(Expression expression) {
        return extreme(expression, 1);
    }

    private double extreme(Expression expression, int sign) {
        double sum = sign * expression.constant();
        for (int k = 0; k < expression.size(); k++) {
            Problem.Column column = columns.get(expression.column(k));
            double coefficient = sign * expression.coefficient(k);
            sum += coefficient * (coefficient > 0 ? column.upper() : column.lower());
        }
        return sum;
    }

    Problem problem(Expression objective) {
        List<Problem.Column> priced = new ArrayList<>(columns);
        for (int k = 0; k < objective.size(); k++) {
            Problem.Column column = columns.get(objective.column(k));
            priced.set(
                    objective.column(k),
                    new Problem.Column(
                            column.name(), column.lower(), column.upper(), objective.coefficient(k), column.integer()));
        }
        return new Problem(priced, rows, objective.constant());
    }
}
