package org.fahrplan.core.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.solver.Problem;

/** The shadow prices of a linear program's rows, from its dual program, so that any solver can find them. */
final class Duals {
    private Duals() {}

    /** Maximise {@code Σ bound × price} such that {@code Aᵀ y + z = cost}; the rows' prices y come first. */
    static Problem program(Problem primal) {
        List<Problem.Column> prices = new ArrayList<>();
        List<List<Expression>> terms = Stream.<List<Expression>>generate(ArrayList::new)
                .limit(primal.columns().size())
                .toList();
        for (Problem.Row row : primal.rows()) {
            // Of a row with two bounds, only the lower is priced. Any prices give a true bound.
            boolean lower = Double.isFinite(row.lower());
            double least = lower && row.lower() != row.upper() ? 0 : Double.NEGATIVE_INFINITY;
            Expression price =
                    add(prices, least, lower ? Double.POSITIVE_INFINITY : 0, lower ? row.lower() : row.upper());
            for (int k = 0; k < row.size(); k++) {
                terms.get(row.column(k)).add(price.times(row.coefficient(k)));
            }
        }
        List<Problem.Row> rows = new ArrayList<>();
        for (int j = 0; j < terms.size(); j++) {
            Problem.Column column = primal.columns().get(j);
            if (Double.isFinite(column.lower())) {
                terms.get(j).add(add(prices, 0, Double.POSITIVE_INFINITY, column.lower()));
            }
            if (Double.isFinite(column.upper())) {
                terms.get(j).add(add(prices, Double.NEGATIVE_INFINITY, 0, column.upper()));
            }
            rows.add(Expression.sum(terms.get(j)).equalTo(column.cost()).row(column.name()));
        }
        return new Problem(prices, rows, 0);
    }

    private static Expression add(List<Problem.Column> prices, double lower, double upper, double bound) {
        prices.add(new Problem.Column("price" + prices.size(), lower, upper, -bound, false));
        return Expression.ofColumn(prices.size() - 1);
    }
}
