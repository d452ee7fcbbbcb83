package org.fahrplan.scip;

import org.jspecify.annotations.Nullable;

/** A way to call SCIP from Java. */
interface ScipBinding {
    /** The binding for a value of JSCIPOPT_HOME. */
    static ScipBinding chosenBy(@Nullable String home) {
        return home == null || home.isBlank() ? new JnaBinding() : new JscipBinding(home);
    }

    /** Which SCIP this is and how it is called, for operators. */
    String description();

    /** A silent instance with the default plug-ins, or a {@code SolverUnavailableException}. */
    ScipInstance create();
}
