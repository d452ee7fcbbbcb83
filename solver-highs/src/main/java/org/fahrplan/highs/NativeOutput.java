package org.fahrplan.highs;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * Keeps C's {@code printf} off the standard output. HiGHS calls it whatever its options say, as when it repairs a
 * solution in {@code transformNewIntegerFeasibleSolution}. Only C's stream is turned away: Java writes to the
 * descriptor, which stays as it is.
 */
final class NativeOutput {
    private static final int STANDARD_OUTPUT = 1;
    private static final int WRITE_ONLY = 1;
    /** Where a stream of Windows' C runtime keeps its descriptor. */
    private static final long DESCRIPTOR_OFFSET = 24;

    private NativeOutput() {}

    /** Lasts as long as the process. A second call changes nothing. */
    static void discard() {
        if (Platform.isWindows()) {
            replaceDescriptor(NativeLibrary.getInstance("ucrtbase"));
        } else {
            replaceStream(NativeLibrary.getProcess());
        }
    }

    private static void replaceStream(NativeLibrary c) {
        Pointer variable = c.getGlobalVariableAddress(Platform.isMac() ? "__stdoutp" : "stdout");
        if (c.getFunction("fileno").invokeInt(new Object[] {variable.getPointer(0)}) == STANDARD_OUTPUT) {
            Pointer nowhere = c.getFunction("fopen").invokePointer(new Object[] {"/dev/null", "w"});
            variable.setPointer(0, nowhere != null ? nowhere : standardError(c));
        }
    }

    private static Pointer standardError(NativeLibrary c) {
        return c.getGlobalVariableAddress(Platform.isMac() ? "__stderrp" : "stderr")
                .getPointer(0);
    }

    /** Here the stream is no variable, and reopening it would close the handle that Java writes to. */
    private static void replaceDescriptor(NativeLibrary c) {
        Pointer stream = c.getFunction("__acrt_iob_func").invokePointer(new Object[] {STANDARD_OUTPUT});
        if (stream.getInt(DESCRIPTOR_OFFSET) == STANDARD_OUTPUT) {
            int nowhere = c.getFunction("_open").invokeInt(new Object[] {"NUL", WRITE_ONLY});
            if (nowhere >= 0) {
                stream.setInt(DESCRIPTOR_OFFSET, nowhere);
            }
        }
    }
}
