package org.fahrplan.scip;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.PointerByReference;
import org.jspecify.annotations.Nullable;

/** SCIP's C functions, under their own names. All our platforms have 64 bits, so a long[] is an array of pointers. */
@SuppressWarnings({"checkstyle:MethodName", "checkstyle:ParameterNumber"})
final class LibScip {
    static final int OKAY = 1;

    /** A heuristic's body. */
    public interface HeuristicRun extends Callback {
        int invoke(Pointer scip, Pointer heuristic, int timing, int nodeInfeasible, Pointer result);
    }

    /** Includes a heuristic in a sub-solver. */
    public interface HeuristicCopy extends Callback {
        int invoke(Pointer scip, Pointer heuristic);
    }

    private LibScip() {}

    static void check(int code) {
        if (code != OKAY) {
            throw new IllegalStateException("SCIP failed with return code " + code);
        }
    }

    static native void SCIPmessageSetErrorPrinting(Pointer printer, Pointer data);

    static native int SCIPcreate(PointerByReference scip);

    static native int SCIPfree(PointerByReference scip);

    static native void SCIPsetMessagehdlrQuiet(Pointer scip, int quiet);

    static native int SCIPincludeDefaultPlugins(Pointer scip);

    static native int SCIPincludeHeurBasic(
            Pointer scip,
            PointerByReference heuristic,
            String name,
            String description,
            byte letter,
            int priority,
            int frequency,
            int firstDepth,
            int lastDepth,
            int timing,
            int usesSubSolver,
            HeuristicRun run,
            Pointer data);

    static native int SCIPsetHeurCopy(Pointer scip, Pointer heuristic, HeuristicCopy copy);

    static native @Nullable Pointer SCIPgetParam(Pointer scip, String name);

    static native int SCIPparamGetType(Pointer parameter);

    static native int SCIPsetBoolParam(Pointer scip, String name, int value);

    static native int SCIPsetIntParam(Pointer scip, String name, int value);

    static native int SCIPsetLongintParam(Pointer scip, String name, long value);

    static native int SCIPsetRealParam(Pointer scip, String name, double value);

    static native int SCIPsetCharParam(Pointer scip, String name, byte value);

    static native int SCIPsetStringParam(Pointer scip, String name, String value);

    static native int SCIPcreateProbBasic(Pointer scip, String name);

    static native int SCIPaddOrigObjoffset(Pointer scip, double offset);

    static native int SCIPcreateVarBasic(
            Pointer scip, PointerByReference variable, String name, double lower, double upper, double cost, int type);

    static native int SCIPaddVar(Pointer scip, Pointer variable);

    static native int SCIPreleaseVar(Pointer scip, PointerByReference variable);

    static native int SCIPcreateConsBasicLinear(
            Pointer scip,
            PointerByReference row,
            String name,
            int size,
            long[] variables,
            double[] coefficients,
            double lower,
            double upper);

    static native int SCIPaddCons(Pointer scip, Pointer row);

    static native int SCIPreleaseCons(Pointer scip, PointerByReference row);

    static native int SCIPcreateOrigSol(Pointer scip, PointerByReference solution, Pointer heuristic);

    static native int SCIPsetSolVals(Pointer scip, Pointer solution, int size, long[] variables, double[] values);

    static native int SCIPaddSolFree(Pointer scip, PointerByReference solution, IntByReference stored);

    static native int SCIPsolve(Pointer scip);

    static native int SCIPinterruptSolve(Pointer scip);

    static native int SCIPgetStatus(Pointer scip);

    static native String SCIPstatusName(int status);

    static native @Nullable Pointer SCIPgetBestSol(Pointer scip);

    static native int SCIPgetSolVals(Pointer scip, Pointer solution, int size, long[] variables, double[] values);

    static native double SCIPgetPrimalbound(Pointer scip);

    static native double SCIPgetDualbound(Pointer scip);
}
