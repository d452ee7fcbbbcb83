package org.fahrplan.api.solver;

import org.osgi.annotation.versioning.ConsumerType;

/** The caller's hold on a running solve. Any thread may call it. */
@ConsumerType
public interface Monitor {
    /** Never cancels and shows nothing. */
    Monitor SILENT = () -> false;

    /** Whether to stop now and return the best solution so far. Cheap enough to ask many times a second. */
    boolean cancelled();

    /**
     * Reports how far the search has come.
     *
     * @param best the best solution's objective; positive infinity while there is none
     * @param bound no solution is cheaper; negative infinity while unknown
     */
    default void progress(double best, double bound) {}
}
