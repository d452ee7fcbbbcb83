package org.fahrplan.api.assembly;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.solver.Problem;

/** Turns constraints into rows of a problem, and back. */
public final class ConstraintRows {
    private ConstraintRows() {}

    public static Problem.Row of(String name, Constraint constraint) {
        Expression expression = constraint.expression();
        int[] columns = new int[expression.size()];
        double[] coefficients = new double[expression.size()];
        Arrays.setAll(columns, expression::column);
        Arrays.setAll(coefficients, expression::coefficient);
        double constant = expression.constant();
        return new Problem.Row(
                name, constraint.lower() - constant, constraint.upper() - constant, columns, coefficients);
    }

    public static Problem.Row plus(Problem.Row row, Expression more) {
        return of(row.name(), new Constraint(expression(row).plus(more), row.lower(), row.upper()));
    }

    public static Expression expression(Problem.Row row) {
        return Expression.sum(IntStream.range(0, row.size())
                .mapToObj(k -> Expression.ofColumn(row.column(k)).times(row.coefficient(k)))
                .toList());
    }
}
