package org.fahrplan.api.component;

import java.util.Arrays;
import org.fahrplan.api.solver.Problem;

/** {@code lower <= expression <= upper}. It has no effect until a {@link SubModel} requires it. */
public record Constraint(Expression expression, double lower, double upper) {
    /** As a row of a problem. */
    public Problem.Row row(String name) {
        int[] columns = new int[expression.size()];
        double[] coefficients = new double[expression.size()];
        Arrays.setAll(columns, expression::column);
        Arrays.setAll(coefficients, expression::coefficient);
        return new Problem.Row(name, lower - expression.offset(), upper - expression.offset(), columns, coefficients);
    }
}
