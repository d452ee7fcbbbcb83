package org.fahrplan.api.plan;

import org.jspecify.annotations.Nullable;

/**
 * What a user may choose for one plan; whatever is null follows the operator's settings.
 *
 * @param solver the one solver to use
 * @param seconds the time limit
 * @param gap the relative gap within which a schedule counts as optimal
 */
public record Options(
        @Nullable String solver,
        @Nullable Double seconds,
        @Nullable Double gap) {
    /** No choice made. */
    public static final Options DEFAULTS = new Options(null, null, null);

    /** With this solver and no other. */
    public Options withSolver(@Nullable String name) {
        return new Options(name, seconds, gap);
    }

    /** With this time limit. */
    public Options withSeconds(@Nullable Double limit) {
        return new Options(solver, limit, gap);
    }

    /** With this gap. */
    public Options withGap(@Nullable Double relative) {
        return new Options(solver, seconds, relative);
    }
}
