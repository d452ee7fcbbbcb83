package org.fahrplan.operation.compare;

import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;

/** Work that needs a schedule got none. The message is the plan's explanation. */
public final class NoScheduleException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Status status;

    /** For a plan without a schedule, or with a relaxed one. */
    public NoScheduleException(Plan plan) {
        super(plan.explanation());
        status = plan.status();
    }

    /** How the plan ended. */
    public Status status() {
        return status;
    }
}
