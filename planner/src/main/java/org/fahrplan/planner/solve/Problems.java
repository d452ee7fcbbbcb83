package org.fahrplan.planner.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fahrplan.api.solver.Problem;

/** Problems that are derived from another. Columns keep their places. */
public final class Problems {
    private Problems() {}

    /** The linear program that is left once the integers are chosen. */
    public static Problem withIntegersAt(Problem problem, double[] values) {
        List<Problem.Column> columns = new ArrayList<>(problem.columns());
        for (int j = 0; j < values.length; j++) {
            if (columns.get(j).integer()) {
                columns.set(j, fixed(columns.get(j), values[j]));
            }
        }
        return new Problem(columns, problem.rows(), problem.constant());
    }

    /** The linear relaxation. */
    public static Problem linear(Problem problem) {
        return new Problem(
                problem.columns().stream().map(Problems::continuous).toList(), problem.rows(), problem.constant());
    }

    public static Problem.Column fixed(Problem.Column column, double value) {
        return new Problem.Column(column.name(), value, value, column.cost(), false);
    }

    public static Problem.Column continuous(Problem.Column column) {
        return new Problem.Column(column.name(), column.lower(), column.upper(), column.cost(), false);
    }

    public static Problem.Column priced(Problem.Column column, double cost) {
        return new Problem.Column(column.name(), column.lower(), column.upper(), cost, column.integer());
    }

    public static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
