package org.fahrplan.planner.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.solver.Problem;

/** Some of a problem's rows as a small problem of their own. A column is either taken along or stands at a value. */
final class SubProblem {
    private final Map<Integer, Integer> places = new LinkedHashMap<>();
    private final List<Problem.Column> columns = new ArrayList<>();
    private final List<Problem.Row> rows = new ArrayList<>();

    /** Takes a column along, as it is given here. */
    void take(int index, Problem.Column column) {
        places.put(index, columns.size());
        columns.add(column);
    }

    /** Adds a row, unless none of its columns has been taken. */
    void add(Problem.Row row, double[] values) {
        int[] indices = new int[row.size()];
        double[] coefficients = new double[row.size()];
        int count = 0;
        double known = 0;
        for (int k = 0; k < row.size(); k++) {
            Integer place = places.get(row.column(k));
            if (place == null) {
                known += row.coefficient(k) * values[row.column(k)];
            } else {
                indices[count] = place;
                coefficients[count++] = row.coefficient(k);
            }
        }
        if (count > 0) {
            rows.add(new Problem.Row(
                    row.name(),
                    row.lower() - known,
                    row.upper() - known,
                    Arrays.copyOf(indices, count),
                    Arrays.copyOf(coefficients, count)));
        }
    }

    Problem problem() {
        return new Problem(columns, rows, 0);
    }

    /** Writes this problem's values into the whole one's. */
    void scatter(double[] own, double[] values) {
        places.forEach((index, place) -> values[index] = own[place]);
    }
}
