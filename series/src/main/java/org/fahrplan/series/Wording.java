package org.fahrplan.series;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.fahrplan.api.plan.Units;

/** Pieces that several messages share. */
final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** A user's text in quotes, cut short if it is long. */
    static String quote(String text) {
        return '"' + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + '"';
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Hours as people say them. */
    static String duration(double hours) {
        return hours < 1 ? Units.number(hours * 60) + " min" : Units.number(hours) + " h";
    }

    /** The innermost reason for a failure, without class names. */
    static String cause(Throwable failure) {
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
        return reason == null ? "no reason is known" : reason;
    }
}
