package org.fahrplan.highs;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;
import java.lang.ref.Reference;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fahrplan.api.solver.NativeInstance;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;
import org.fahrplan.api.solver.Problem.Row;
import org.fahrplan.api.solver.Search;

/** A HiGHS instance in native memory. Its task scheduler belongs to the thread that solves, and ends on closing. */
final class HighsInstance implements NativeInstance {
    private static final int BY_ROWS = 2;
    private static final int MINIMISE = 1;
    private static final int FEASIBLE_SOLUTION = 2;

    // Model statuses. Those below OPTIMAL are failures, those above UNBOUNDED are limits.
    private static final int SOLVE_ERROR = 4;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int UNBOUNDED = 10;

    // The events at which a solve can be interrupted.
    private static final int IN_SIMPLEX = 1;
    private static final int IN_INTERIOR_POINT = 2;
    private static final int IN_TREE = 6;

    // The types of options, and what each takes, in the order of HighsOptionType.
    private static final int INT = 1;
    private static final int DOUBLE = 2;
    private static final List<String> EXPECTED = List.of(
            "true or false", "a whole number within its range", "a number within its range", "one of its words");

    /** HiGHS does not look at the rows of a problem without columns. */
    private static final Column PLACEHOLDER = new Column("none", 0, 0, 0, false);

    private final Pointer highs;
    private int columnCount;
    private volatile boolean interrupted;

    HighsInstance() {
        HighsLibrary.load();
        highs = LibHighs.Highs_create();
    }

    @Override
    public void limit(double seconds, double gap) {
        set("output_flag", "false");
        set("threads", "1");
        // By default any difference below 1e-6 would pass for a proof, however small the objective.
        set("mip_abs_gap", "0");
        // On schedules, restarts, strong branching and these sub-searches cost more time than they save.
        set("mip_allow_restart", "false");
        set("mip_pscost_minreliable", "0");
        set("mip_heuristic_run_rins", "false");
        set("mip_heuristic_run_root_reduced_cost", "false");
        set("mip_heuristic_run_feasibility_jump", "false");
        check(LibHighs.Highs_setDoubleOptionValue(highs, "mip_rel_gap", gap), "the gap");
        check(LibHighs.Highs_setDoubleOptionValue(highs, "time_limit", seconds), "the time limit");
    }

    /** We read the numbers ourselves, as HiGHS would read them by the locale. */
    @Override
    public void set(String name, String value) {
        IntByReference type = new IntByReference();
        if (LibHighs.Highs_getOptionType(highs, name, type) != LibHighs.OK) {
            throw new IllegalArgumentException("HiGHS has no parameter '" + name + "'");
        }
        if (!accepted(name, type.getValue(), value.strip())) {
            throw new IllegalArgumentException("HiGHS's parameter '" + name + "' takes " + EXPECTED.get(type.getValue())
                    + ", not '" + value + "'");
        }
    }

    private boolean accepted(String name, int type, String value) {
        try {
            int code =
                    switch (type) {
                        case INT -> LibHighs.Highs_setIntOptionValue(highs, name, Integer.parseInt(value));
                        case DOUBLE ->
                            LibHighs.Highs_setDoubleOptionValue(highs, name, new BigDecimal(value).doubleValue());
                        default -> LibHighs.Highs_setStringOptionValue(highs, name, value);
                    };
            return code == LibHighs.OK;
        } catch (NumberFormatException malformed) {
            return false;
        }
    }

    @Override
    public void load(Problem problem) {
        columnCount = problem.columns().size();
        List<Column> columns = columnCount == 0 ? List.of(PLACEHOLDER) : problem.columns();
        List<Row> rows = problem.rows();
        int[] starts = new int[rows.size() + 1];
        int[] indices = new int[rows.stream().mapToInt(Row::size).sum()];
        double[] coefficients = new double[indices.length];
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int k = 0; k < row.size(); k++) {
                indices[starts[i] + k] = row.column(k);
                coefficients[starts[i] + k] = row.coefficient(k);
            }
            starts[i + 1] = starts[i] + row.size();
        }
        int code = LibHighs.Highs_passMip(
                highs,
                columns.size(),
                rows.size(),
                indices.length,
                BY_ROWS,
                MINIMISE,
                problem.constant(),
                columns.stream().mapToDouble(Column::cost).toArray(),
                columns.stream().mapToDouble(Column::least).toArray(),
                columns.stream().mapToDouble(Column::most).toArray(),
                rows.stream().mapToDouble(Row::lower).toArray(),
                rows.stream().mapToDouble(Row::upper).toArray(),
                starts,
                indices,
                coefficients,
                columns.stream().mapToInt(column -> column.integer() ? 1 : 0).toArray());
        check(code, "the model, in which a coefficient or a bound may be too large");
    }

    @Override
    public void suggest(double[] values) {
        check(LibHighs.Highs_setSolution(highs, values, Pointer.NULL, Pointer.NULL, Pointer.NULL), "the start");
    }

    @Override
    public Outcome solve(Search search) {
        LibHighs.Observer observer = (event, message, figures, reply, data) -> {
            if (event == IN_TREE) {
                double best = figure(figures, "mip_primal_bound");
                search.report(best, Math.min(best, figure(figures, "mip_dual_bound")));
            }
            // The reply's first field is user_interrupt.
            reply.setInt(0, interrupted ? 1 : 0);
        };
        check(LibHighs.Highs_setCallback(highs, observer, Pointer.NULL), "the callback");
        for (int event : List.of(IN_SIMPLEX, IN_INTERIOR_POINT, IN_TREE)) {
            check(LibHighs.Highs_startCallback(highs, event), "the callback");
        }
        try {
            LibHighs.Highs_run(highs);
            if (LibHighs.Highs_getModelStatus(highs) == SOLVE_ERROR) {
                // HiGHS drops its optimum if that misses the tolerance in the last check, however narrowly.
                set("presolve", "off");
                set("mip_feasibility_tolerance", "1e-8");
                set("time_limit", Double.toString(search.secondsLeft()));
                LibHighs.Highs_run(highs);
            }
        } finally {
            Reference.reachabilityFence(observer);
        }
        int status = LibHighs.Highs_getModelStatus(highs);
        if (status < OPTIMAL) {
            throw new IllegalStateException("HiGHS failed with model status " + status);
        }
        return switch (status) {
            // HiGHS says so on reaching any gap, even a wider one from the user's parameters.
            case OPTIMAL -> gapIsClosed() ? Outcome.OPTIMAL : Outcome.STOPPED;
            case INFEASIBLE -> Outcome.INFEASIBLE;
            case UNBOUNDED_OR_INFEASIBLE -> Outcome.INFEASIBLE_OR_UNBOUNDED;
            case UNBOUNDED -> Outcome.UNBOUNDED;
            default -> Outcome.STOPPED;
        };
    }

    /** Up to the tolerance with which HiGHS prunes its tree. */
    private boolean gapIsClosed() {
        return LibHighs.Highs_getObjectiveValue(highs) - bound() <= 1e-6;
    }

    @Override
    public Optional<double[]> best() {
        IntByReference status = new IntByReference();
        if (LibHighs.Highs_getIntInfoValue(highs, "primal_solution_status", status) != LibHighs.OK
                || status.getValue() != FEASIBLE_SOLUTION) {
            return Optional.empty();
        }
        double[] values = new double[Math.max(1, columnCount)];
        LibHighs.Highs_getSolution(highs, values, Pointer.NULL, Pointer.NULL, Pointer.NULL);
        return Optional.of(Arrays.copyOf(values, columnCount));
    }

    @Override
    public double bound() {
        LongByReference nodes = new LongByReference();
        DoubleByReference bound = new DoubleByReference();
        if (LibHighs.Highs_getInt64InfoValue(highs, "mip_node_count", nodes) == LibHighs.OK
                && nodes.getValue() >= 0
                && LibHighs.Highs_getDoubleInfoValue(highs, "mip_dual_bound", bound) == LibHighs.OK) {
            return bound.getValue();
        }
        // There was no tree: a linear program has a bound only once it is solved.
        return LibHighs.Highs_getModelStatus(highs) == OPTIMAL
                ? LibHighs.Highs_getObjectiveValue(highs)
                : Double.NEGATIVE_INFINITY;
    }

    @Override
    public void interrupt() {
        interrupted = true;
    }

    @Override
    public void close() {
        LibHighs.Highs_destroy(highs);
    }

    private static double figure(Pointer figures, String name) {
        return LibHighs.Highs_getCallbackDataOutItem(figures, name).getDouble(0);
    }

    private static void check(int code, String what) {
        if (code == LibHighs.ERROR) {
            throw new IllegalStateException("HiGHS refused " + what);
        }
    }
}
