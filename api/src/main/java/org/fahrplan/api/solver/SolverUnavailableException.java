package org.fahrplan.api.solver;

import org.jspecify.annotations.Nullable;

/** A solver cannot run here, say because its native library does not load. The planner then takes the next one. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The reason is shown to the user. */
    public SolverUnavailableException(String reason, @Nullable Throwable cause) {
        super(reason, cause);
    }
}
