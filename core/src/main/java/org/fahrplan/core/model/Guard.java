package org.fahrplan.core.model;

import java.util.function.Supplier;
import org.fahrplan.api.plan.PlanningException;

/** Calls into a plug-in, and turns its failures into a message that names it. */
public final class Guard {
    private Guard() {}

    public static <T> T call(String who, Supplier<T> call) {
        try {
            return call.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw new PlanningException(who + " failed: " + e, e);
        }
    }
}
