package org.fahrplan.operation.rolling;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.form.DataSetNames;

/** What a joined schedule falls short of. It goes by the names of data sets, and so serves any carrier. */
final class Shortfall {
    private static final int MOST_TOLD = 3;

    private final Schedule schedule;
    private final Units units;
    private final List<Violation> violations;

    /** The times at which each component's demand was not met. */
    private final Map<String, Set<String>> lacking = new HashMap<>();

    private final List<Conflict> conflicts = new ArrayList<>();
    private final Map<String, Double> unserved;
    private final Map<String, Double> dumped;

    Shortfall(Schedule schedule, Units units, List<Violation> all) {
        this.schedule = schedule;
        this.units = units;
        unserved = total(DataSetNames.SHORTFALL, "shortage");
        conflicts.forEach(conflict -> lacking.computeIfAbsent(conflict.component(), key -> new HashSet<>())
                .add(conflict.time()));
        dumped = total(DataSetNames.DUMPED, "surplus");
        // An open balance, or a demand's broken rule, only echoes what has been counted.
        boolean counted = !conflicts.isEmpty();
        violations = all.stream()
                .filter(violation -> !(counted && violation.component().isEmpty()))
                .filter(violation ->
                        !lacking.getOrDefault(violation.component(), Set.of()).contains(violation.time()))
                .toList();
        for (Violation broken : violations) {
            conflicts.add(
                    new Conflict(broken.rule(), broken.component(), broken.time(), broken.amount(), broken.unit()));
        }
        conflicts.sort(Comparator.comparing(conflict -> moment(conflict.time())));
    }

    boolean any() {
        return !conflicts.isEmpty();
    }

    Map<String, Double> unserved() {
        return unserved;
    }

    Map<String, Double> dumped() {
        return dumped;
    }

    List<Conflict> conflicts() {
        return conflicts;
    }

    String explanation() {
        List<String> lines = new ArrayList<>();
        unserved.forEach((carrier, energy) -> lines.add(amount(carrier, energy) + " went unserved."));
        dumped.forEach((carrier, energy) -> lines.add(amount(carrier, energy) + " had to be dumped."));
        violations.stream().limit(MOST_TOLD).forEach(violation -> lines.add(violation.message()));
        if (violations.size() > MOST_TOLD) {
            lines.add("In all, limits and targets are missed " + violations.size() + " times.");
        }
        return String.join("\n", lines);
    }

    private String amount(String carrier, double energy) {
        return Units.number(energy) + " " + units.energy() + " of " + Carrier.named(carrier);
    }

    /** The energy in the data sets with this ending, by carrier. Each of their powers is noted as a conflict. */
    private Map<String, Double> total(String suffix, String what) {
        Horizon horizon = schedule.horizon();
        double toEnergy = horizon.hoursPerUnit() * units.factor(POWER) / units.factor(ENERGY);
        Map<String, Double> totals = new TreeMap<>();
        schedule.components()
                .forEach((id, sets) -> sets.forEach((name, set) -> {
                    for (int t = 0; name.endsWith(suffix) && t < horizon.units(); t++) {
                        double power = set.values().at(t);
                        if (power > 0) {
                            String carrier = name.substring(0, name.length() - suffix.length());
                            String time = horizon.iso(t * horizon.hoursPerUnit());
                            totals.merge(carrier, power * toEnergy, Double::sum);
                            conflicts.add(
                                    new Conflict(Carrier.named(carrier) + " " + what, id, time, power, set.unit()));
                        }
                    }
                }));
        return totals;
    }

    private Instant moment(String time) {
        return schedule.horizon().zoned()
                ? OffsetDateTime.parse(time).toInstant()
                : LocalDateTime.parse(time).toInstant(ZoneOffset.UTC);
    }
}
