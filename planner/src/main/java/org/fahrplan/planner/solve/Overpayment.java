package org.fahrplan.planner.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.solver.Problem;

/**
 * A solution that is not the very optimum may pay for more than it uses, say for a higher peak than it reaches. The
 * replay would rightly find that cost wrong.
 */
final class Overpayment {
    private record Entry(int row, double coefficient) {}

    private Overpayment() {}

    /** Lowers each priced continuous value, one after the other, as far as its rows allow. */
    static void remove(Problem problem, double[] values) {
        Map<Integer, List<Entry>> priced = new TreeMap<>();
        for (int j = 0; j < values.length; j++) {
            Problem.Column column = problem.columns().get(j);
            if (!column.integer() && column.cost() > 0 && values[j] > column.lower()) {
                priced.put(j, new ArrayList<>());
            }
        }
        double[] activities = new double[problem.rows().size()];
        for (int i = 0; i < activities.length; i++) {
            Problem.Row row = problem.rows().get(i);
            activities[i] = row.activity(values);
            for (int k = 0; k < row.size(); k++) {
                List<Entry> entries = priced.get(row.column(k));
                if (entries != null) {
                    entries.add(new Entry(i, row.coefficient(k)));
                }
            }
        }
        priced.forEach((j, entries) -> {
            double room = values[j] - problem.columns().get(j).lower();
            for (Entry entry : entries) {
                Problem.Row row = problem.rows().get(entry.row);
                double free = entry.coefficient > 0
                        ? activities[entry.row] - row.lower()
                        : row.upper() - activities[entry.row];
                room = Math.min(room, free / Math.abs(entry.coefficient));
            }
            if (room > 1e-9 && Double.isFinite(room)) {
                values[j] -= room;
                for (Entry entry : entries) {
                    activities[entry.row] -= entry.coefficient * room;
                }
            }
        });
    }
}
