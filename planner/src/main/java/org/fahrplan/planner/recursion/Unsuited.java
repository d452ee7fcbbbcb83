package org.fahrplan.planner.recursion;

/** The problem lacks the structure that the recursion needs, or would take it too long. */
final class Unsuited extends Exception {
    private static final long serialVersionUID = 1L;

    Unsuited(String reason) {
        super(reason, null, false, false);
    }
}
