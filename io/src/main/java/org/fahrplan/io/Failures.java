package org.fahrplan.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.fahrplan.api.plan.PlanningException;

/** Puts exceptions into words for users. */
public final class Failures {
    private Failures() {}

    /** The deepest reason, to end a sentence that already names the file. */
    public static String cause(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return cause(cause);
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return reason == null ? failure.getClass().getSimpleName() : reason;
    }

    /** A failure that is not the input's fault, in a sentence. */
    public static String describe(Throwable failure) {
        String message = failure.getMessage();
        if (message != null && (failure instanceof IOException || failure instanceof PlanningException)) {
            return message;
        }
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more with -Xmx, or plan for fewer time units.";
        }
        return "Something unexpected went wrong: " + failure + ". Set FAHRPLAN_DEBUG=1 to see where.";
    }
}
