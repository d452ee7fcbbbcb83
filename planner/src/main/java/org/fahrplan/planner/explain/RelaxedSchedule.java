package org.fahrplan.planner.explain;

import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.fahrplan.api.assembly.RelaxableRow;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.building.replay.Checker;

/** Checks a schedule that falls short, and writes its shortfall into it. */
final class RelaxedSchedule {
    private static final double TOLERANCE = 1e-4;

    private RelaxedSchedule() {}

    /** The replay may find nothing but the shortfall that the plan admits to. Demands still stand in full here. */
    static void require(BoundBuilding building, List<Violation> violations, List<Slack.Used> used) {
        Map<String, Double> unserved = new HashMap<>();
        Map<String, List<Double>> missed = new HashMap<>();
        for (Slack.Used item : used) {
            String time = building.horizon()
                    .iso(item.relaxable().unit() * building.horizon().hoursPerUnit());
            double amount = item.amount() / building.units().factor(item.slack().quantity());
            if (item.relaxable() instanceof RelaxableRow.Need need) {
                unserved.merge(time + Checker.balanceRule(need.carrier()), amount, Double::sum);
            } else if (item.relaxable() instanceof RelaxableRow.Target aim) {
                missed.computeIfAbsent(time + aim.component(), key -> new ArrayList<>())
                        .add(amount);
            }
        }
        Checker.refuse(violations.stream()
                .filter(violation -> {
                    List<Double> admitted = violation.component().isEmpty()
                            ? List.of(unserved.getOrDefault(violation.time() + violation.rule(), 0.0))
                            : missed.getOrDefault(violation.time() + violation.component(), List.of());
                    return admitted.stream()
                            .noneMatch(amount -> Math.abs(amount - violation.amount()) <= TOLERANCE * (1 + amount));
                })
                .map(Violation::message)
                .toList());
    }

    /** Inputs become what is really served, and each shortfall gets a data set beside them. */
    static Map<String, Map<String, Schedule.DataSet>> withShortfall(
            BoundBuilding building, Schedule schedule, List<Slack.Used> used) {
        Map<String, Map<String, double[]>> values = new HashMap<>();
        Map<String, Map<String, Schedule.DataSet>> result = new HashMap<>();
        int units = building.horizon().units();
        schedule.components().forEach((id, sets) -> {
            result.put(id, new HashMap<>(sets));
            values.put(id, new HashMap<>());
        });
        for (Slack.Used item : used) {
            Quantity quantity = item.slack().quantity();
            Map<String, Integer> changes = new HashMap<>();
            String id;
            if (item.relaxable() instanceof RelaxableRow.Need need) {
                id = need.component();
                Carrier carrier = need.carrier();
                changes.put(DataSetNames.shortfall(carrier), 1);
                Stream.of(carrier.input(), carrier.share(carrier.input()))
                        .filter(name -> schedule.dataSet(need.component(), name).isPresent())
                        .forEach(name -> changes.put(name, -1));
            } else {
                RelaxableRow.Target aim = (RelaxableRow.Target) item.relaxable();
                id = aim.component();
                changes.put(DataSetNames.missed(aim.name()), 1);
            }
            changes.forEach((name, sign) -> {
                String symbol = quantity == TEMPERATURE ? "K" : building.units().symbol(quantity);
                Schedule.DataSet before = Objects.requireNonNull(result.get(id))
                        .computeIfAbsent(name, key -> new Schedule.DataSet(symbol, Series.ZERO));
                double[] array = Objects.requireNonNull(values.get(id))
                        .computeIfAbsent(name, key -> before.values().toArray(units));
                int unit = item.relaxable().unit();
                array[unit] = Math.max(
                        0, array[unit] + sign * item.amount() / building.units().factor(quantity));
            });
        }
        result.forEach((id, sets) -> sets.replaceAll((name, set) -> {
            double[] changed = values.getOrDefault(id, Map.of()).get(name);
            return changed == null ? set : new Schedule.DataSet(set.unit(), Series.of(changed));
        }));
        return result;
    }
}
