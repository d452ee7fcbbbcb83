package org.fahrplan.scip;

import org.jspecify.annotations.Nullable;

/** A way to call SCIP from Java. */
interface Binding {
    /** The binding for a value of JSCIPOPT_HOME. */
    static Binding chosenBy(@Nullable String home) {
        return home == null || home.isBlank() ? new JnaBinding() : new JscipBinding(home);
    }

    /** Which SCIP this is and how it is called, for operators. */
    String description();

    /** A silent instance with the default plug-ins, or a {@code SolverUnavailableException}. */
    ScipInstance create();
}
