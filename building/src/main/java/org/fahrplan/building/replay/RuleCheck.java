package org.fahrplan.building.replay;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.BoundBuilding;

/** Compares numbers within rounding, and notes each broken rule. */
final class RuleCheck {
    private static final double ABSOLUTE = 5e-5;
    private static final double RELATIVE = 2e-6;

    private final BoundBuilding building;
    private final List<Violation> violations = new ArrayList<>();

    /** Who a rule belongs to: the id is empty for a balance or the whole schedule. */
    record Subject(String id, String name) {}

    RuleCheck(BoundBuilding building) {
        this.building = building;
    }

    List<Violation> violations() {
        return violations;
    }

    void atMost(Subject subject, String rule, int unit, double value, double limit, Quantity quantity) {
        if (!(value <= limit + tolerance(value, quantity))) {
            broken(subject, rule, unit, value, "at most", limit, quantity);
        }
    }

    void atLeast(Subject subject, String rule, int unit, double value, double limit, Quantity quantity) {
        if (!(value >= limit - tolerance(value, quantity))) {
            broken(subject, rule, unit, value, "at least", limit, quantity);
        }
    }

    boolean equal(Subject subject, String rule, int unit, double value, double expected, Quantity quantity) {
        boolean holds = Math.abs(value - expected) <= tolerance(value, quantity);
        if (!holds) {
            broken(subject, rule, unit, value, "", expected, quantity);
        }
        return holds;
    }

    // A price multiplies the rounding of the power that it is paid on.
    private static double tolerance(double value, Quantity quantity) {
        return (quantity == PRICE ? 100 * ABSOLUTE : ABSOLUTE) + RELATIVE * Math.abs(value);
    }

    private void broken(
            Subject subject, String rule, int unit, double value, String relation, double limit, Quantity quantity) {
        Units units = building.units();
        double hours = unit * building.horizon().hoursPerUnit();
        double amount = Math.abs(value - limit);
        String message = "%s breaks \"%s\" at %s by %s: it is %s, but must be %s."
                .formatted(
                        subject.name(),
                        rule,
                        building.horizon().describe(hours),
                        units.format(amount, quantity),
                        units.format(value, quantity),
                        (relation + " " + units.format(limit, quantity)).strip());
        violations.add(new Violation(
                subject.id(),
                rule,
                building.horizon().iso(hours),
                amount / units.factor(quantity),
                units.symbol(quantity),
                message));
    }
}
