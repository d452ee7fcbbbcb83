package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.solver.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The logical rows of one time unit as moves between states. A state is what the past has contributed to each row that
 * is still open, so that run times, limits on starts and a vendor's own rules all need no special case.
 */
final class Automaton {
    private static final double TOLERANCE = 1e-9;
    private static final int MOST_STATES = 200;

    /** Stands for the sum of a row that can no longer be broken, so that such pasts are one state. */
    private static final double SETTLED = Double.NaN;

    /**
     * @param switches the binaries that the logical rows see, as bits
     * @param cost of the logical columns
     */
    record Move(int switches, double cost, int next) {}

    /** A logical row in this unit: its terms here, and the range of those still to come. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would cost too much here.
    private record Local(
            Problem.Row row,
            int before,
            double[] logical,
            double[] switches,
            double least,
            double most,
            boolean open) {}

    private record State(List<Double> sums) {}

    private final Problem problem;
    private final Stage stage;
    private final List<Local> rows = new ArrayList<>();
    private final Map<State, Integer> next = new LinkedHashMap<>();
    private final List<List<Move>> moves = new ArrayList<>();
    private int seen;

    /** The first unit has no previous one, and a single state. */
    Automaton(Problem problem, int[] units, int unit, Stage stage, @Nullable Automaton previous) throws Unsuited {
        this.problem = problem;
        this.stage = stage;
        Map<Problem.Row, Integer> positions = new HashMap<>();
        if (previous != null) {
            previous.rows.stream().filter(Local::open).forEach(local -> positions.put(local.row, positions.size()));
        }
        for (Problem.Row row : stage.logicalRows) {
            rows.add(local(row, positions.getOrDefault(row, -1), units, unit));
        }
        for (State state : previous == null ? Set.of(new State(List.of())) : previous.next.keySet()) {
            List<Move> possible = new ArrayList<>();
            for (int bits = 0; bits < 1 << stage.switches.size(); bits++) {
                if ((bits & ~seen) == 0) {
                    move(state, bits).ifPresent(possible::add);
                }
            }
            moves.add(possible);
        }
    }

    /** The binaries that the logical rows see, as a mask. */
    int seen() {
        return seen;
    }

    /** The moves from each state. */
    List<List<Move>> moves() {
        return moves;
    }

    int nextStates() {
        return next.size();
    }

    private Local local(Problem.Row row, int before, int[] units, int unit) {
        double[] logical = new double[stage.logical.size()];
        double[] switches = new double[stage.switches.size()];
        double least = 0;
        double most = 0;
        boolean open = false;
        for (int k = 0; k < row.size(); k++) {
            Problem.Column column = problem.columns().get(row.column(k));
            double coefficient = row.coefficient(k);
            if (units[row.column(k)] > unit) {
                open = true;
                least += coefficient * (coefficient > 0 ? column.lower() : column.upper());
                most += coefficient * (coefficient > 0 ? column.upper() : column.lower());
            } else if (units[row.column(k)] == unit && column.integer()) {
                int bit = stage.switches.indexOf(row.column(k));
                switches[bit] = coefficient;
                seen |= 1 << bit;
            } else if (units[row.column(k)] == unit) {
                logical[stage.logical.indexOf(row.column(k))] = coefficient;
            }
        }
        return new Local(row, before, logical, switches, least, most, open);
    }

    private Optional<Move> move(State state, int bits) throws Unsuited {
        double[] sums = new double[rows.size()];
        for (int i = 0; i < sums.length; i++) {
            Local local = rows.get(i);
            sums[i] = local.before < 0 ? 0 : state.sums.get(local.before);
            for (int k = 0; k < local.switches.length; k++) {
                sums[i] += ((bits >> k) & 1) * local.switches[k];
            }
        }
        double[] values = settle(sums);
        if (values == null) {
            return Optional.empty();
        }
        List<Double> open = new ArrayList<>();
        for (int i = 0; i < sums.length; i++) {
            Local local = rows.get(i);
            double sum = sums[i] + SmallLp.dot(local.logical, values);
            if (sum + local.least > local.row.upper() + TOLERANCE || sum + local.most < local.row.lower() - TOLERANCE) {
                return Optional.empty();
            }
            if (local.open) {
                boolean safe = sum + local.least >= local.row.lower() && sum + local.most <= local.row.upper();
                open.add(safe ? SETTLED : sum + 0.0);
            }
        }
        double cost = 0;
        for (int k = 0; k < values.length; k++) {
            cost += values[k] * problem.columns().get(stage.logical.get(k)).cost();
        }
        int target = next.computeIfAbsent(new State(open), key -> next.size());
        if (target >= MOST_STATES) {
            throw new Unsuited("too many states");
        }
        return Optional.of(new Move(bits, cost, target));
    }

    /** The logical columns' values, by narrowing their bounds row by row; null if the rows leave them none. */
    private double @Nullable [] settle(double[] sums) throws Unsuited {
        int count = stage.logical.size();
        double[] lower = new double[count];
        double[] upper = new double[count];
        for (int k = 0; k < count; k++) {
            lower[k] = problem.columns().get(stage.logical.get(k)).lower();
            upper[k] = problem.columns().get(stage.logical.get(k)).upper();
        }
        for (int pass = 0; pass <= count; pass++) {
            for (int i = 0; i < sums.length; i++) {
                narrow(rows.get(i), sums[i], lower, upper);
            }
            boolean fixed = true;
            for (int k = 0; k < count; k++) {
                if (lower[k] > upper[k] + TOLERANCE) {
                    return null;
                }
                fixed &= upper[k] - lower[k] <= TOLERANCE;
            }
            if (fixed) {
                return lower;
            }
        }
        throw new Unsuited("the binaries do not settle a logical column");
    }

    private static void narrow(Local local, double sum, double[] lower, double[] upper) {
        for (int k = 0; k < lower.length; k++) {
            double own = local.logical[k];
            if (own == 0) {
                continue;
            }
            double least = sum + local.least;
            double most = sum + local.most;
            for (int other = 0; other < lower.length; other++) {
                double coefficient = local.logical[other];
                if (other != k && coefficient != 0) {
                    least += coefficient * (coefficient > 0 ? lower[other] : upper[other]);
                    most += coefficient * (coefficient > 0 ? upper[other] : lower[other]);
                }
            }
            double a = (local.row.lower() - most) / own;
            double b = (local.row.upper() - least) / own;
            // A settled row's NaN fails both comparisons.
            if ((own > 0 ? a : b) > lower[k]) {
                lower[k] = own > 0 ? a : b;
            }
            if ((own > 0 ? b : a) < upper[k]) {
                upper[k] = own > 0 ? b : a;
            }
        }
    }
}
