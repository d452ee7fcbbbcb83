package org.fahrplan.highs;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import com.sun.jna.ptr.DoubleByReference;
import com.sun.jna.ptr.IntByReference;
import com.sun.jna.ptr.LongByReference;

/** HiGHS's C functions, under their own names. They return 0, or 1 with a warning, or -1 on an error. */
@SuppressWarnings({"checkstyle:MethodName", "checkstyle:ParameterNumber"})
final class LibHighs {
    static final int OK = 0;
    static final int ERROR = -1;

    /** Gives us a turn during a solve. */
    public interface Observer extends Callback {
        void invoke(int event, Pointer message, Pointer figures, Pointer reply, Pointer data);
    }

    private LibHighs() {}

    static native String Highs_version();

    static native Pointer Highs_create();

    static native void Highs_destroy(Pointer highs);

    static native int Highs_getOptionType(Pointer highs, String name, IntByReference type);

    static native int Highs_setIntOptionValue(Pointer highs, String name, int value);

    static native int Highs_setDoubleOptionValue(Pointer highs, String name, double value);

    static native int Highs_setStringOptionValue(Pointer highs, String name, String value);

    static native int Highs_passMip(
            Pointer highs,
            int columns,
            int rows,
            int terms,
            int format,
            int sense,
            double constant,
            double[] costs,
            double[] columnLower,
            double[] columnUpper,
            double[] rowLower,
            double[] rowUpper,
            int[] starts,
            int[] indices,
            double[] coefficients,
            int[] integrality);

    static native int Highs_setSolution(
            Pointer highs, double[] values, Pointer rows, Pointer columnDuals, Pointer rowDuals);

    static native int Highs_getSolution(
            Pointer highs, double[] values, Pointer columnDuals, Pointer rows, Pointer rowDuals);

    static native int Highs_setCallback(Pointer highs, Observer observer, Pointer data);

    static native int Highs_startCallback(Pointer highs, int event);

    static native int Highs_run(Pointer highs);

    static native int Highs_getModelStatus(Pointer highs);

    static native int Highs_getIntInfoValue(Pointer highs, String name, IntByReference value);

    static native int Highs_getInt64InfoValue(Pointer highs, String name, LongByReference value);

    static native int Highs_getDoubleInfoValue(Pointer highs, String name, DoubleByReference value);

    static native double Highs_getObjectiveValue(Pointer highs);

    static native Pointer Highs_getCallbackDataOutItem(Pointer figures, String name);
}
