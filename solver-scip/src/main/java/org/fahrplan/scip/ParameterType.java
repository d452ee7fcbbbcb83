package org.fahrplan.scip;

import java.math.BigDecimal;
import java.util.Optional;

/** The types of SCIP's parameters, in the order of SCIP_PARAMTYPE. */
enum ParameterType {
    BOOL("true or false"),
    INT("a whole number within its range"),
    LONG("a whole number within its range"),
    REAL("a number within its range"),
    CHAR("one of its letters"),
    STRING("a text");

    private final String expected;

    ParameterType(String expected) {
        this.expected = expected;
    }

    static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException("SCIP has no parameter '" + name + "'");
    }

    IllegalArgumentException refused(String name, String value) {
        return new IllegalArgumentException(
                "SCIP's parameter '" + name + "' takes " + expected + ", not '" + value + "'");
    }

    /** The text as a value of this type, if it is one. Truth is 0 or 1, as in C. */
    Optional<Object> parse(String text) {
        String value = text.strip();
        try {
            return switch (this) {
                case BOOL ->
                    "true".equalsIgnoreCase(value)
                            ? Optional.of(1)
                            : "false".equalsIgnoreCase(value) ? Optional.of(0) : Optional.empty();
                case INT -> Optional.of(Integer.valueOf(value));
                case LONG -> Optional.of(Long.valueOf(value));
                case REAL -> Optional.of(new BigDecimal(value).doubleValue());
                case CHAR -> value.matches("\\p{ASCII}") ? Optional.of(value.charAt(0)) : Optional.empty();
                case STRING -> Optional.of(value);
            };
        } catch (NumberFormatException malformed) {
            return Optional.empty();
        }
    }
}
