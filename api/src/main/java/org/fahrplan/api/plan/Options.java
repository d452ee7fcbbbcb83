package org.fahrplan.api.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a user may choose for one plan; whatever is null follows the operator's settings.
 *
 * @param solver the one solver to use
 * @param seconds the time limit
 * @param gap the relative gap within which a schedule counts as optimal
 * @param bestEffort whether demands and targets may give way if no schedule meets them all
 * @param plain whether to hand the whole model to the solver as it is, with none of the planner's shortcuts
 */
public record Options(
        @Nullable String solver,
        @Nullable Double seconds,
        @Nullable Double gap,
        boolean bestEffort,
        boolean plain) {
    /** No choice made. */
    public static final Options DEFAULTS = new Options(null, null, null, false, false);

    /** With this solver and no other. */
    public Options withSolver(@Nullable String name) {
        return new Options(name, seconds, gap, bestEffort, plain);
    }

    /** With this time limit. */
    public Options withSeconds(@Nullable Double limit) {
        return new Options(solver, limit, gap, bestEffort, plain);
    }

    /** With this gap. */
    public Options withGap(@Nullable Double relative) {
        return new Options(solver, seconds, relative, bestEffort, plain);
    }

    /** With or without best effort. */
    public Options withBestEffort(boolean allowed) {
        return new Options(solver, seconds, gap, allowed, plain);
    }

    /** With or without the planner's shortcuts. */
    public Options withPlain(boolean asItIs) {
        return new Options(solver, seconds, gap, bestEffort, asItIs);
    }
}
