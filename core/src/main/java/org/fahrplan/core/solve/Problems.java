package org.fahrplan.core.solve;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.solver.Problem;

/** Problems that are derived from another. Columns keep their places. */
public final class Problems {
private Problems() {}

/** The linear program that is left once the integers are chosen. */
    public static Problem withIntegersAt(Problem problem, double[] values) {
        List<Problem.Column> columns = new ArrayList<>(problem.columns());
        for (int j = 0; j < values.length; j++) {
            Problem.Column column = columns.get(j);
            if (column.integer()) {
                columns.set(j, new Problem.Column(column.name(), values[j], values[j], column.cost(), false));
            }
        }
        return new Problem(columns, problem.rows(), problem.constant());
    }
}
