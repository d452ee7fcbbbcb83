package org.fahrplan.scip;

import com.sun.jna.Pointer;

/** Sets SCIP's typed parameters from text. */
final class JnaParameters {
    private JnaParameters() {}

    @SuppressWarnings("EnumOrdinal") // The order is that of SCIP's own numbers.
    static void set(Pointer scip, String name, String text) {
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
}
