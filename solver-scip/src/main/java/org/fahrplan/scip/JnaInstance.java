package org.fahrplan.scip;

import static org.fahrplan.scip.LibScip.check;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.Optional;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;
import org.jspecify.annotations.Nullable;

/** A SCIP instance in native memory. */
final class JnaInstance extends ScipInstance {
    private static final int INTEGER = 1;
    private static final int CONTINUOUS = 3;

    private final Pointer scip;
    private long[] variables = new long[0];
    private @Nullable JnaObserver observer;
    private boolean freed;

    JnaInstance() {
        PointerByReference created = new PointerByReference();
        check(LibScip.SCIPcreate(created));
        scip = created.getValue();
        LibScip.SCIPsetMessagehdlrQuiet(scip, 1);
        int code = LibScip.SCIPincludeDefaultPlugins(scip);
        if (code != LibScip.OKAY) {
            LibScip.SCIPfree(created);
        }
        check(code);
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // The order is that of SCIP's own numbers.
    public void set(String name, String text) {
        Pointer parameter = LibScip.SCIPgetParam(scip, name);
        if (parameter == null) {
            throw ParameterType.unknown(name);
        }
        ParameterType type = ParameterType.values()[LibScip.SCIPparamGetType(parameter)];
        Object value = type.parse(text).orElseThrow(() -> type.refused(name, text));
        int code =
                switch (type) {
                    case BOOL -> LibScip.SCIPsetBoolParam(scip, name, (int) value);
                    case INT -> LibScip.SCIPsetIntParam(scip, name, (int) value);
                    case LONG -> LibScip.SCIPsetLongintParam(scip, name, (long) value);
                    case REAL -> LibScip.SCIPsetRealParam(scip, name, (double) value);
                    case CHAR -> LibScip.SCIPsetCharParam(scip, name, (byte) (char) value);
                    case STRING -> LibScip.SCIPsetStringParam(scip, name, (String) value);
                };
        if (code != LibScip.OKAY) {
            throw type.refused(name, text);
        }
    }

    @Override
    public void load(Problem problem) {
        check(LibScip.SCIPcreateProbBasic(scip, "schedule"));
        check(LibScip.SCIPaddOrigObjoffset(scip, problem.constant()));
        PointerByReference made = new PointerByReference();
        variables = new long[problem.columns().size()];
        for (int j = 0; j < variables.length; j++) {
            Problem.Column column = problem.columns().get(j);
            int type = column.integer() ? INTEGER : CONTINUOUS;
            check(LibScip.SCIPcreateVarBasic(
                    scip, made, "x" + j, toScip(column.least()), toScip(column.most()), column.cost(), type));
            variables[j] = Pointer.nativeValue(made.getValue());
            check(LibScip.SCIPaddVar(scip, made.getValue()));
            check(LibScip.SCIPreleaseVar(scip, made));
        }
        for (int i = 0; i < problem.rows().size(); i++) {
            Problem.Row row = problem.rows().get(i);
            long[] terms = new long[row.size()];
            double[] coefficients = new double[row.size()];
            Arrays.setAll(terms, k -> variables[row.column(k)]);
            Arrays.setAll(coefficients, row::coefficient);
            check(LibScip.SCIPcreateConsBasicLinear(
                    scip, made, "r" + i, terms.length, terms, coefficients, toScip(row.lower()), toScip(row.upper())));
            check(LibScip.SCIPaddCons(scip, made.getValue()));
            check(LibScip.SCIPreleaseCons(scip, made));
        }
    }

    @Override
    public void suggest(double[] values) {
        PointerByReference solution = new PointerByReference();
        check(LibScip.SCIPcreateOrigSol(scip, solution, Pointer.NULL));
        check(LibScip.SCIPsetSolVals(scip, solution.getValue(), variables.length, variables, values));
        check(LibScip.SCIPaddSolFree(scip, solution, new IntByReference()));
    }

    @Override
    public Outcome solve(Search search) {
        observer = new JnaObserver(scip, search);
        check(observer.include(scip));
        check(LibScip.SCIPsolve(scip));
        // By name, because the numbers differ between SCIP's versions.
        return switch (LibScip.SCIPstatusName(LibScip.SCIPgetStatus(scip))) {
            case "optimal solution found" -> Outcome.OPTIMAL;
            case "infeasible" -> Outcome.INFEASIBLE;
            case "unbounded" -> Outcome.UNBOUNDED;
            case "infeasible or unbounded" -> Outcome.INFEASIBLE_OR_UNBOUNDED;
            default -> Outcome.STOPPED;
        };
    }

    @Override
    public Optional<double[]> best() {
        Pointer solution = LibScip.SCIPgetBestSol(scip);
        if (solution == null) {
            return Optional.empty();
        }
        double[] values = new double[variables.length];
        check(LibScip.SCIPgetSolVals(scip, solution, variables.length, variables, values));
        return Optional.of(values);
    }

    @Override
    public double bound() {
        return fromScip(LibScip.SCIPgetDualbound(scip));
    }

    @Override
    public synchronized void interrupt() {
        if (!freed) {
            LibScip.SCIPinterruptSolve(scip);
        }
    }

    @Override
    public synchronized void close() {
        freed = true;
        try {
            LibScip.SCIPfree(new PointerByReference(scip));
        } finally {
            Reference.reachabilityFence(observer);
        }
    }
}
