package org.fahrplan.planner.explain;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.ReplayedComponent;

/** Puts the slacks that a solution needs into the building's own terms. */
record ShortfallText(BoundBuilding building, List<Slack.Used> used, List<ReplayedComponent> standings) {
    private static final int MOST_TOLD = 5;

    List<Conflict> conflicts() {
        return used.stream()
                .map(item -> new Conflict(
                        what(item),
                        component(item.relaxable()),
                        building.horizon().iso(hours(item)),
                        // Beyond nine places, a solver's digits mean nothing.
                        Math.rint(item.amount() * 1e9)
                                / 1e9
                                / building.units().factor(item.slack().quantity()),
                        building.units().symbol(item.slack().quantity())))
                .toList();
    }

    /** A sentence for each stretch of time, each followed by what is at its limits then. */
    String text() {
        List<List<Slack.Used>> stretches = stretches();
        StringJoiner lines = new StringJoiner("\n");
        for (List<Slack.Used> stretch : stretches.subList(0, Math.min(MOST_TOLD, stretches.size()))) {
            Slack.Used worst =
                    Collections.max(stretch, Comparator.comparingDouble(item -> Math.rint(item.amount() * 1e6)));
            lines.add(sentence(stretch, worst));
            List<String> limits = BindingLimits.at(building, standings, worst);
            if (!limits.isEmpty()) {
                lines.add("At their limits then: " + String.join(", ", limits) + ".");
            } else if (worst.relaxable() instanceof RelaxableRow.Balance balance) {
                BindingLimits.nobody(standings, balance.carrier(), worst.tooLittle())
                        .ifPresent(lines::add);
            }
        }
        if (stretches.size() > MOST_TOLD) {
            lines.add("There are " + (stretches.size() - MOST_TOLD) + " more such times; --json lists them all.");
        }
        return lines.toString();
    }

    private List<List<Slack.Used>> stretches() {
        List<List<Slack.Used>> stretches = new ArrayList<>();
        Map<String, List<Slack.Used>> open = new HashMap<>();
        for (Slack.Used item : used) {
            List<Slack.Used> stretch = open.get(what(item));
            if (stretch == null
                    || stretch.get(stretch.size() - 1).relaxable().unit()
                            < item.relaxable().unit() - 1) {
                stretch = new ArrayList<>();
                stretches.add(stretch);
                open.put(what(item), stretch);
            }
            stretch.add(item);
        }
        return stretches;
    }

    private String sentence(List<Slack.Used> stretch, Slack.Used worst) {
        Horizon horizon = building.horizon();
        double first = hours(stretch.get(0));
        double last = hours(stretch.get(stretch.size() - 1));
        String amount = (first == last ? "" : "up to ")
                + amount(worst.amount(), worst.slack().quantity());
        if (worst.relaxable() instanceof RelaxableRow.Target aim) {
            String when = first == last
                    ? " at " + horizon.describe(first)
                    : " from " + horizon.describe(first) + " to " + horizon.describe(last);
            return name(aim.component()) + " is " + amount + miss(worst, aim) + when + ".";
        }
        String noun = carrier(worst.relaxable()).toString();
        String told = noun.substring(0, 1).toUpperCase(Locale.ROOT) + noun.substring(1) + " is " + amount
                + (worst.tooLittle() ? " short" : " in surplus");
        if (first == last) {
            return told + " at " + horizon.describe(first) + ".";
        }
        double energy = stretch.stream().mapToDouble(Slack.Used::amount).sum() * horizon.hoursPerUnit();
        return told + " from " + horizon.describe(first) + " to " + horizon.describe(last + horizon.hoursPerUnit())
                + ", " + amount(energy, ENERGY) + " in all, and most at "
                + horizon.time(hours(worst)).toLocalTime() + ".";
    }

    private String what(Slack.Used item) {
        if (item.relaxable() instanceof RelaxableRow.Target aim) {
            return name(aim.component()) + miss(item, aim);
        }
        return carrier(item.relaxable()) + (item.tooLittle() ? " shortage" : " surplus");
    }

    private static String miss(Slack.Used item, RelaxableRow.Target aim) {
        return (item.tooLittle() ? " short " : " over ") + aim.target().text();
    }

    /** With one decimal at least, and as many as three digits need. */
    private String amount(double value, Quantity quantity) {
        BigDecimal exact = BigDecimal.valueOf(value / building.units().factor(quantity));
        BigDecimal rounded = exact.round(new MathContext(Math.max(3, exact.precision() - exact.scale() + 1)))
                .stripTrailingZeros();
        String symbol = quantity == TEMPERATURE ? "K" : building.units().symbol(quantity);
        return rounded.setScale(Math.max(1, rounded.scale())).toPlainString()
                + (symbol.equals("1") ? "" : " " + symbol);
    }

    private double hours(Slack.Used item) {
        return item.relaxable() instanceof RelaxableRow.Target aim
                ? aim.target().hours()
                : item.relaxable().unit() * building.horizon().hoursPerUnit();
    }

    private String name(String id) {
        return building.device(id).name();
    }

    static Carrier carrier(RelaxableRow relaxable) {
        return relaxable instanceof RelaxableRow.Need need
                ? need.carrier()
                : ((RelaxableRow.Balance) relaxable).carrier();
    }

    private static String component(RelaxableRow relaxable) {
        if (relaxable instanceof RelaxableRow.Target aim) {
            return aim.component();
        }
        return relaxable instanceof RelaxableRow.Need need ? need.component() : "";
    }
}
