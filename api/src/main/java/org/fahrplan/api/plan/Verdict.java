package org.fahrplan.api.plan;

import java.util.List;

/**
 * What the replay of a schedule found.
 *
 * @param cost what following it would cost, in the building's price unit
 * @param violations empty if it keeps every rule
 */
public record Verdict(double cost, List<Violation> violations) {
    /** Copies the violations. */
    public Verdict {
        violations = List.copyOf(violations);
    }
}
