package org.fahrplan.api.plan;

import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Series;

/**
 * What the replay of a schedule found.
 *
 * @param cost what following it would cost, in the building's price unit
 * @param co2 what it would emit, in kg
 * @param accounts by component id
 * @param violations empty if it keeps every rule
 */
public record Verdict(double cost, double co2, Map<String, Account> accounts, List<Violation> violations) {
    /** Copies the accounts and the violations. */
    public Verdict {
        accounts = Map.copyOf(accounts);
        violations = List.copyOf(violations);
    }

    /** What a component pays and earns in each unit, in the building's price unit. */
    public record Account(Series costs, Series yields) {}
}
