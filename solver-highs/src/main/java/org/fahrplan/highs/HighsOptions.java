package org.fahrplan.highs;

import com.sun.jna.Pointer;
import com.sun.jna.ptr.IntByReference;
import java.math.BigDecimal;
import java.util.List;

/** Sets HiGHS's typed options from text. We read the numbers ourselves, as HiGHS would read them by the locale. */
final class HighsOptions {
    private static final int INT = 1;
    private static final int DOUBLE = 2;
    /** In the order of HighsOptionType. */
    private static final List<String> EXPECTED = List.of(
            "true or false", "a whole number within its range", "a number within its range", "one of its words");

    private HighsOptions() {}

    static void set(Pointer highs, String name, String value) {
        IntByReference type = new IntByReference();
        if (LibHighs.Highs_getOptionType(highs, name, type) != LibHighs.OK) {
            throw new IllegalArgumentException("HiGHS has no parameter '" + name + "'");
        }
        if (!accepted(highs, name, type.getValue(), value.strip())) {
            throw new IllegalArgumentException("HiGHS's parameter '" + name + "' takes " + EXPECTED.get(type.getValue())
                    + ", not '" + value + "'");
        }
    }

    private static boolean accepted(Pointer highs, String name, int type, String value) {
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
}
