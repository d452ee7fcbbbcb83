package org.fahrplan.scip;

/** A way to call SCIP from Java. */
interface Binding {
    /** Which SCIP this is and how it is called, for operators. */
    String description();

    /** A silent instance with the default plug-ins, or a {@code SolverUnavailableException}. */
    ScipInstance create();
}
