package org.fahrplan.scip;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * JSCIPOpt's functions by name, as we do not compile against it. They are those of its class {@code SCIPJNI}: its class
 * {@code Scip} drops SCIP's return codes, and so would hide a failure.
 */
final class Jscip {
    static final String OKAY = "SCIP_OKAY";

    private final Map<String, Method> functions = new HashMap<>();
    private final Object integer;
    private final Object continuous;

    Jscip(ClassLoader loader) throws ReflectiveOperationException {
        for (Method function : loader.loadClass("jscip.SCIPJNI").getMethods()) {
            functions.put(function.getName(), function);
        }
        Class<?> types = loader.loadClass("jscip.SCIP_Vartype");
        integer = types.getField("SCIP_VARTYPE_INTEGER").get(null);
        continuous = types.getField("SCIP_VARTYPE_CONTINUOUS").get(null);
    }

    Object variableType(boolean whole) {
        return whole ? integer : continuous;
    }

    /** Calls a function that may give nothing. */
    @Nullable
    Object call(String name, @Nullable Object... arguments) {
        Method function = functions.get(name);
        if (function == null) {
            throw new IllegalStateException("this build of JSCIPOpt lacks " + name);
        }
        try {
            return function.invoke(null, arguments);
        } catch (IllegalAccessException | InvocationTargetException e) {
            throw new IllegalStateException("JSCIPOpt failed in " + name + ": " + e.getCause(), e);
        }
    }

    /** Calls a function that gives a value. */
    Object get(String name, @Nullable Object... arguments) {
        return Objects.requireNonNull(call(name, arguments), name);
    }

    /** Calls a function that gives a return code. */
    void check(String name, @Nullable Object... arguments) {
        String code = get(name, arguments).toString();
        if (!OKAY.equals(code)) {
            throw new IllegalStateException("SCIP failed in " + name + " with " + code);
        }
    }
}
