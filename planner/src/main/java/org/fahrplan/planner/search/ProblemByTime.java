package org.fahrplan.planner.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.assembly.ConstraintRows;
import org.fahrplan.api.component.Constraint;
import org.fahrplan.api.component.Expression;
import org.fahrplan.api.solver.Problem;

/** A problem's columns and rows in the order of time. A row belongs to the unit of its latest column. */
final class ProblemByTime {
    private static final int LONG_ROW = 96;

    private final Map<Integer, Integer> longRows = new TreeMap<>();
    private final Problem problem;
    private final int[] units;
    private final List<List<Integer>> columns;
    private final List<List<Integer>> rows;
    private final List<Integer> timeless = new ArrayList<>();

    ProblemByTime(Problem problem, int[] units, int count) {
        this.problem = problem;
        this.units = units;
        columns = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        rows = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        for (int j = 0; j < units.length; j++) {
            (units[j] < 0 ? timeless : columns.get(units[j])).add(j);
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            int[] times = IntStream.range(0, row.size())
                    .map(k -> units[row.column(k)])
                    .filter(unit -> unit >= 0)
                    .toArray();
            int last = IntStream.of(times).max().orElse(0);
            rows.get(last).add(i);
            if (last - IntStream.of(times).min().orElse(0) > LONG_ROW) {
                longRows.put(i, last);
            }
        }
    }

    Problem problem() {
        return problem;
    }

    int count() {
        return columns.size();
    }

    /** Negative for a column that belongs to the whole horizon, such as a peak. */
    int unit(int column) {
        return units[column];
    }

    List<Integer> timeless() {
        return timeless;
    }

    List<Integer> columns(int from, int to) {
        return between(columns, from, to);
    }

    List<Integer> rows(int from, int to) {
        return between(rows, from, to);
    }

    /** The rows that reach from far back to this unit or beyond, such as a budget for the whole horizon. */
    List<Integer> longRows(int unit) {
        return longRows.entrySet().stream()
                .filter(row -> row.getValue() >= unit)
                .map(Map.Entry::getKey)
                .toList();
    }

    /** What a row demands of the columns before a unit, whatever the later ones will be. */
    Problem.Row before(Problem.Row row, int unit) {
        List<Expression> terms = new ArrayList<>();
        double lower = row.lower();
        double upper = row.upper();
        for (int k = 0; k < row.size(); k++) {
            Problem.Column column = problem.columns().get(row.column(k));
            double coefficient = row.coefficient(k);
            if (units[row.column(k)] < unit) {
                terms.add(Expression.ofColumn(row.column(k)).times(coefficient));
            } else {
                lower -= Math.max(coefficient * column.lower(), coefficient * column.upper());
                upper -= Math.min(coefficient * column.lower(), coefficient * column.upper());
            }
        }
        return ConstraintRows.of(row.name(), new Constraint(Expression.sum(terms), lower, upper));
    }

    private List<Integer> between(List<List<Integer>> lists, int from, int to) {
        return lists.subList(Math.max(0, from), Math.min(count(), to)).stream()
                .flatMap(List::stream)
                .toList();
    }
}
