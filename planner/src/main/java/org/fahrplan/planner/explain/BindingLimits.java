package org.fahrplan.planner.explain;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Trace;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.ReplayedComponent;

/** Picks, from all rules that a replay found just kept, those that have a part in a shortage or a surplus. */
final class BindingLimits {
    private BindingLimits() {}

    /** As in {@code Burner "burner" (maxThermalPower 8 kW)}. */
    static List<String> at(BoundBuilding building, List<ReplayedComponent> standings, Slack.Used conflict) {
        int unit = conflict.relaxable().unit();
        String owner = conflict.relaxable() instanceof RelaxableRow.Target target ? target.component() : "";
        Set<Carrier> carriers = new HashSet<>();
        if (owner.isEmpty()) {
            carriers.add(ShortfallText.carrier(conflict.relaxable()));
        }
        // One that takes all it can is not held back by its suppliers.
        standings.stream()
                .filter(standing -> standing.id().equals(owner))
                .filter(standing ->
                        standing.limits().getOrDefault(unit, List.of()).stream().noneMatch(BindingLimits::isFullPower))
                .forEach(standing -> carriers.addAll(standing.taken().keySet()));
        // Whoever misses a target lacks what it takes, be that heat or cold.
        boolean shortage = conflict.tooLittle() || !owner.isEmpty();

        List<String> named = new ArrayList<>();
        for (ReplayedComponent standing : standings) {
            Set<String> reasons = new LinkedHashSet<>();
            for (ReplayedComponent.Limit limit : standing.limits().getOrDefault(unit, List.of())) {
                boolean matters = standing.id().equals(owner)
                        ? isFullPower(limit)
                        : carriers.stream().anyMatch(carrier -> matters(standing, limit, carrier, unit, shortage));
                // A least power is the reason for standing still only where there is no better one.
                boolean weak =
                        limit.side() == ReplayedComponent.Side.HELD && limit.quantity() == POWER && !reasons.isEmpty();
                if (matters && !weak) {
                    reasons.add(describe(building, limit));
                }
            }
            if (!reasons.isEmpty()) {
                named.add(building.device(standing.id()).name() + " (" + String.join("; ", reasons) + ")");
            }
        }
        return named;
    }

    private static boolean isFullPower(ReplayedComponent.Limit limit) {
        return limit.side() == ReplayedComponent.Side.UPPER && limit.value() > 0 && limit.quantity() == POWER;
    }

    /** Says so if no component at all could help. */
    static Optional<String> nobody(List<ReplayedComponent> standings, Carrier carrier, boolean shortage) {
        boolean someone = standings.stream()
                .anyMatch(standing -> (shortage ? standing.given() : standing.taken()).containsKey(carrier));
        return someone
                ? Optional.empty()
                : Optional.of("No component " + (shortage ? "gives " : "takes ") + carrier + ".");
    }

    private static boolean matters(
            ReplayedComponent standing, ReplayedComponent.Limit limit, Carrier carrier, int unit, boolean shortage) {
        // More of what helps, or less of what harms, would ease the conflict.
        Series helps = (shortage ? standing.given() : standing.taken()).get(carrier);
        Series harms = (shortage ? standing.taken() : standing.given()).get(carrier);
        boolean harming = harms != null && harms.at(unit) > Trace.NOISE;
        if (limit.side() == ReplayedComponent.Side.HELD) {
            return harming || (helps != null && helps.at(unit) <= Trace.NOISE);
        }
        if (limit.quantity() == ENERGY) {
            return helps != null && harms != null && shortage == (limit.side() == ReplayedComponent.Side.LOWER);
        }
        if (limit.quantity() != POWER) {
            return limit.quantity() == TEMPERATURE && (harms != null || helps != null);
        }
        if (limit.side() == ReplayedComponent.Side.LOWER) {
            // A demand's own minimum is what is short, not why.
            return harming
                    && limit.value() > 0
                    && (!shortage || !standing.given().isEmpty());
        }
        if (helps == null) {
            return false;
        }
        // A limit of 0 is always reached. It can only be told from the others where there is one carrier.
        boolean oneCarrier = Stream.concat(standing.given().keySet().stream(), standing.taken().keySet().stream())
                .allMatch(carrier::equals);
        return helps.at(unit) > Trace.NOISE ? limit.value() > 0 : limit.value() == 0 && oneCarrier;
    }

    private static String describe(BoundBuilding building, ReplayedComponent.Limit limit) {
        if (limit.quantity() == ENERGY && limit.side() == ReplayedComponent.Side.UPPER) {
            return "full";
        }
        if (limit.quantity() == ENERGY && limit.side() == ReplayedComponent.Side.LOWER && limit.value() == 0) {
            return "empty";
        }
        return limit.rule() + " " + building.units().format(limit.value(), limit.quantity());
    }
}
