package org.fahrplan.operation.compare;

import java.util.OptionalInt;
import org.fahrplan.api.component.Role;

/**
 * Where a heater stands between two time units.
 *
 * @param lasted counted only as far as a rule looks, so that states with the same future are equal
 * @param starts counted only if they are limited
 */
record Switch(boolean on, int lasted, int starts) {
    private static final Role.Switched FREE =
            new Role.Switched(0, 0, OptionalInt.empty(), OptionalInt.empty(), false, 0);

    static Switch initial(Role.Generator heater) {
        Role.Switched rules = rules(heater);
        return new Switch(rules.on(), rules.lasted(), 0);
    }

    /** Whether the heater may be on, or off, in the next unit. */
    boolean allows(Role.Generator heater, boolean next) {
        Role.Switched rules = rules(heater);
        if (next != on && lasted < (on ? rules.minRun() : rules.minOff())) {
            return false;
        }
        if (!next) {
            return true;
        }
        return (on ? lasted : 0) < rules.maxRun().orElse(Integer.MAX_VALUE)
                && (on || starts < rules.maxStarts().orElse(Integer.MAX_VALUE));
    }

    Switch then(Role.Generator heater, boolean next) {
        Role.Switched rules = rules(heater);
        int memory = next ? Math.max(rules.minRun(), rules.maxRun().orElse(0)) : rules.minOff();
        boolean counted = next && !on && rules.maxStarts().isPresent();
        return new Switch(next, Math.min(memory, next == on ? lasted + 1 : 1), counted ? starts + 1 : starts);
    }

    private static Role.Switched rules(Role.Generator heater) {
        return heater.control() instanceof Role.Switched rules ? rules : FREE;
    }
}
