package org.fahrplan.core.model;

import java.util.stream.IntStream;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.solver.Problem;

/** Makes rows for problems that are derived from a building's. */
public final class Rows {
    private Rows() {}

    public static Problem.Row plus(Problem.Row row, Expression more) {
        return new Constraint(expression(row).plus(more), row.lower(), row.upper()).row(row.name());
    }

    public static Expression expression(Problem.Row row) {
        return Expression.sum(IntStream.range(0, row.size())
                .mapToObj(k -> Expression.ofColumn(row.column(k)).times(row.coefficient(k)))
                .toList());
    }
}
