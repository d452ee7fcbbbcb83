package org.fahrplan.core.speed;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.solver.Problem;

/** A problem's columns and rows in the order of time. A row belongs to the unit of its latest column. */
final class Timeline {
    private final Problem problem;
    private final int[] units;
    private final List<List<Integer>> columns;
    private final List<List<Integer>> rows;
    private final List<Integer> timeless = new ArrayList<>();

    Timeline(Problem problem, int[] units, int count) {
        this.problem = problem;
        this.units = units;
        columns = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        rows = Stream.<List<Integer>>generate(ArrayList::new).limit(count).toList();
        for (int j = 0; j < units.length; j++) {
            (units[j] < 0 ? timeless : columns.get(units[j])).add(j);
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            rows.get(IntStream.range(0, row.size())
                            .map(k -> units[row.column(k)])
                            .reduce(0, Math::max))
                    .add(i);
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

    private List<Integer> between(List<List<Integer>> lists, int from, int to) {
        return lists.subList(Math.max(0, from), Math.min(count(), to)).stream()
                .flatMap(List::stream)
                .toList();
    }
}
