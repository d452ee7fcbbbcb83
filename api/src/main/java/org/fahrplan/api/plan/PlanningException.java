package org.fahrplan.api.plan;

import org.jspecify.annotations.Nullable;

/** A plan failed through no fault of the input: a bundle misbehaved, or a schedule did not pass the checks. */
public final class PlanningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The message is whole without the cause. */
    public PlanningException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
