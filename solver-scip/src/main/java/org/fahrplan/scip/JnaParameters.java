package org.fahrplan.scip;

import com.sun.jna.Pointer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Sets SCIP's typed parameters from text. */
final class JnaParameters {
    /** In the order of SCIP_PARAMTYPE. */
    private enum Type {
        BOOL("true or false"),
        INT("a whole number within its range"),
        LONG("a whole number within its range"),
        REAL("a number within its range"),
        CHAR("one of its letters"),
        STRING("a text");

        private final String expected;

        Type(String expected) {
            this.expected = expected;
        }
    }

    private JnaParameters() {}

    static void set(Pointer scip, String name, String value) {
        Pointer parameter = LibScip.SCIPgetParam(scip, name);
        if (parameter == null) {
            throw new IllegalArgumentException("SCIP has no parameter '" + name + "'");
        }
        Type type = Type.values()[LibScip.SCIPparamGetType(parameter)];
        if (!accepted(scip, name, type, value.strip())) {
            throw new IllegalArgumentException(
                    "SCIP's parameter '" + name + "' takes " + type.expected + ", not '" + value + "'");
        }
    }

    private static boolean accepted(Pointer scip, String name, Type type, String value) {
        try {
            int code =
                    switch (type) {
                        case BOOL -> LibScip.SCIPsetBoolParam(scip, name, truth(value));
                        case INT -> LibScip.SCIPsetIntParam(scip, name, Integer.parseInt(value));
                        case LONG -> LibScip.SCIPsetLongintParam(scip, name, Long.parseLong(value));
                        case REAL -> LibScip.SCIPsetRealParam(scip, name, new BigDecimal(value).doubleValue());
                        case CHAR -> LibScip.SCIPsetCharParam(scip, name, letter(value));
                        case STRING -> LibScip.SCIPsetStringParam(scip, name, value);
                    };
            return code == LibScip.OKAY;
        } catch (IllegalArgumentException malformed) {
            return false;
        }
    }

    private static int truth(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> 1;
            case "false" -> 0;
            default -> throw new IllegalArgumentException(value);
        };
    }

    private static byte letter(String value) {
        byte[] bytes = value.getBytes(StandardCharsets.UTF_8);
        if (bytes.length != 1) {
            throw new IllegalArgumentException(value);
        }
        return bytes[0];
    }
}
