package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * One time unit's columns and rows, by their role.
 *
 * <p>Physical columns are the continuous ones that a balance depends on. The other continuous ones, such as starts, are
 * logical: the binaries must settle them. The stock is the one physical column that the next unit sees, in its link:
 *
 * <pre>b × stock[t-1] + a × stock[t] + φ = right</pre>
 */
final class Stage {
    static final int NO_COLUMN = -1;

    private static final int MOST_SWITCHES = 7;
    private static final int MOST_PHYSICAL = 24;

    final List<Integer> switches = new ArrayList<>();
    final List<Integer> logical = new ArrayList<>();
    final List<Integer> physical = new ArrayList<>();

    /** The rows without physical columns that have a column in this unit or span it. */
    final List<Problem.Row> logicalRows = new ArrayList<>();

    /** The rows with physical columns, but for the link and the stock's own bounds. */
    final List<Problem.Row> physicalRows = new ArrayList<>();

    Problem.@Nullable Row link;
    int stock = NO_COLUMN;
    double stockLower;
    double stockUpper;

    private Stage() {}

    /** Splits a problem into its time units. */
    static List<Stage> split(Problem problem, int[] units, int count, BitSet balances) throws Unsuited {
        BitSet isPhysical = physical(problem, balances);
        List<Stage> stages = Stream.generate(Stage::new).limit(count).toList();
        for (int j = 0; j < units.length; j++) {
            Problem.Column column = problem.columns().get(j);
            if (units[j] < 0 || (column.integer() && (column.lower() != 0 || column.upper() != 1))) {
                throw new Unsuited(column.name() + " belongs to no time unit, or is no binary");
            }
            Stage stage = stages.get(units[j]);
            (column.integer() ? stage.switches : isPhysical.get(j) ? stage.physical : stage.logical).add(j);
            if (stage.switches.size() > MOST_SWITCHES || stage.physical.size() > MOST_PHYSICAL) {
                throw new Unsuited("a time unit has too many columns");
            }
        }
        for (Problem.Row row : problem.rows()) {
            place(row, units, isPhysical, stages);
        }
        for (Stage stage : stages) {
            stage.separateStock(problem);
        }
        return stages;
    }

    private static void place(Problem.Row row, int[] units, BitSet isPhysical, List<Stage> stages) throws Unsuited {
        if (row.size() == 0) {
            throw new Unsuited(row.name() + " is empty");
        }
        int first = Integer.MAX_VALUE;
        int last = 0;
        boolean physical = false;
        for (int k = 0; k < row.size(); k++) {
            first = Math.min(first, units[row.column(k)]);
            last = Math.max(last, units[row.column(k)]);
            physical |= isPhysical.get(row.column(k));
        }
        if (!physical) {
            stages.subList(first, last + 1).forEach(stage -> stage.logicalRows.add(row));
        } else if (first == last) {
            stages.get(last).physicalRows.add(row);
        } else {
            int unit = last;
            int[] earlier = IntStream.range(0, row.size())
                    .map(row::column)
                    .filter(j -> units[j] < unit)
                    .toArray();
            Stage stage = stages.get(last);
            if (earlier.length > 1
                    || first < last - 1
                    || !isPhysical.get(earlier[0])
                    || row.lower() != row.upper()
                    || stage.link != null) {
                throw new Unsuited(row.name() + " is a second link between time units");
            }
            stage.link = row;
            stages.get(first).stock = earlier[0];
        }
    }

    /** The stock may occur only in links and in bounds of its own. In the first unit, its one equation is the link. */
    private void separateStock(Problem problem) throws Unsuited {
        if (stock == NO_COLUMN) {
            return;
        }
        physical.remove(Integer.valueOf(stock));
        stockLower = problem.columns().get(stock).lower();
        stockUpper = problem.columns().get(stock).upper();
        for (Problem.Row row : List.copyOf(physicalRows)) {
            double coefficient = coefficient(row, stock);
            if (coefficient == 0) {
                continue;
            }
            physicalRows.remove(row);
            if (link == null && row.lower() == row.upper()) {
                link = row;
            } else if (row.size() == 1) {
                stockLower = Math.max(stockLower, Math.min(row.lower() / coefficient, row.upper() / coefficient));
                stockUpper = Math.min(stockUpper, Math.max(row.lower() / coefficient, row.upper() / coefficient));
            } else {
                throw new Unsuited(row.name() + " ties the stock to more than its flow");
            }
        }
        if (link == null || coefficient(link, stock) == 0 || !Double.isFinite(stockUpper - stockLower)) {
            throw new Unsuited("the stock is unbounded or has no equation");
        }
    }

    static double coefficient(Problem.@Nullable Row row, int column) {
        for (int k = 0; row != null && k < row.size(); k++) {
            if (row.column(k) == column) {
                return row.coefficient(k);
            }
        }
        return 0;
    }

    /** The continuous columns that rows connect to a balance, without passing through a binary. */
    private static BitSet physical(Problem problem, BitSet balances) {
        int count = problem.columns().size();
        int[] parent = IntStream.rangeClosed(0, count).toArray();
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            int joined = balances.get(i) ? count : NO_COLUMN;
            for (int k = 0; k < row.size(); k++) {
                if (!problem.columns().get(row.column(k)).integer()) {
                    joined = joined == NO_COLUMN ? row.column(k) : joined;
                    parent[root(parent, row.column(k))] = root(parent, joined);
                }
            }
        }
        BitSet physical = new BitSet();
        for (int j = 0; j < count; j++) {
            physical.set(j, root(parent, j) == root(parent, count));
        }
        return physical;
    }

    private static int root(int[] parent, int start) {
        int node = start;
        while (parent[node] != node) {
            parent[node] = parent[parent[node]];
            node = parent[node];
        }
        return node;
    }
}
