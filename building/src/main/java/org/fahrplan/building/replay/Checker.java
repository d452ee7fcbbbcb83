package org.fahrplan.building.replay;

import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.ScheduleTrace;
import org.fahrplan.building.form.DataSetNames;

/** Replays a schedule: every component's rules, then the balances, then the cost. It uses nothing of the model. */
public final class Checker {
    private static final int MOST_SHOWN = 5;

    private Checker() {}

    /** All that a replay finds. The cost is in ct, CO2 in kg. */
    public record Survey(double cost, double co2, List<Violation> violations, List<ReplayedComponent> standings) {}

    /** Lets only a flawless schedule of our own pass. */
    public static void require(BoundBuilding building, Schedule schedule) {
        refuse(survey(building, schedule, unit -> false).violations().stream()
                .map(Violation::message)
                .toList());
    }

    /** Fails the plan if there is any message. */
    public static void refuse(List<String> messages) {
        if (!messages.isEmpty()) {
            throw new PlanningException(
                    "The schedule failed its replay, so it is not used:\n"
                            + String.join("\n", messages.subList(0, Math.min(MOST_SHOWN, messages.size()))),
                    null);
        }
    }

    /** Fails the plan if the schedule states another cost than this. */
    public static void requireCost(BoundBuilding building, Schedule schedule, double cost) {
        RuleCheck rules = new RuleCheck(building);
        checkCost(building, schedule, cost, rules);
        refuse(rules.violations().stream().map(Violation::message).toList());
    }

    /** Replays a schedule of our own, and notes the limits that are reached in the units watched. */
    public static Survey survey(BoundBuilding building, Schedule schedule, IntPredicate watched) {
        try {
            return replay(building, schedule, watched);
        } catch (InputException e) {
            throw unreadable(e);
        }
    }

    public static Verdict check(BoundBuilding building, Schedule schedule) throws InputException {
        Survey survey = replay(building, schedule, unit -> false);
        return new Verdict(survey.cost / building.units().factor(PRICE), survey.co2, survey.violations);
    }

    /** What the replay books for each component, whether or not a rule is broken. */
    public static List<Ledger> ledgers(BoundBuilding building, Schedule schedule) throws InputException {
        requireFit(building, schedule);
        List<Ledger> ledgers = new ArrayList<>();
        for (Device<?, ?> device : building.devices()) {
            ScheduleTrace trace = new ScheduleTrace(building, device, schedule);
            LedgerReplay replay = new LedgerReplay(building, device, trace);
            device.replay(replay);
            if (!trace.faults().isEmpty()) {
                throw new InputException(List.copyOf(trace.faults()));
            }
            ledgers.add(replay.ledger());
        }
        return ledgers;
    }

    public static String balanceRule(Carrier carrier) {
        return "balance of " + carrier;
    }

    private static void checkCost(BoundBuilding building, Schedule schedule, double cost, RuleCheck rules) {
        double stated = schedule.objective() * Units.factor(schedule.priceUnit());
        rules.equal(
                new RuleCheck.Subject("", "The schedule"),
                "objective",
                building.horizon().units() - 1,
                stated,
                cost,
                PRICE);
    }

    /** The schedule with its objective and its costs and yields as its replay finds them. */
    public static Schedule price(BoundBuilding building, Schedule schedule) {
        return rebook(building, schedule, Set.of(DataSetNames.COSTS, DataSetNames.YIELDS)::contains);
    }

    /** A schedule of our own, with its objective and the data sets chosen as its replay books them. */
    public static Schedule rebook(BoundBuilding building, Schedule schedule, Predicate<String> chosen) {
        List<ComponentReplay> all;
        try {
            all = replayAll(building, schedule, new RuleCheck(building), unit -> false);
        } catch (InputException e) {
            throw unreadable(e);
        }
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        for (ComponentReplay replayed : all) {
            String id = replayed.standing().id();
            Map<String, Schedule.DataSet> sets =
                    new HashMap<>(schedule.components().getOrDefault(id, Map.of()));
            sets.putAll(replayed.booked(chosen));
            components.put(id, sets);
        }
        double cost = all.stream().mapToDouble(ComponentReplay::cost).sum()
                / building.units().factor(PRICE);
        return building.changed(schedule, cost, components);
    }

    private static PlanningException unreadable(InputException e) {
        return new PlanningException("The schedule cannot be replayed, so it is not used: " + e.getMessage(), e);
    }

    private static List<ComponentReplay> replayAll(
            BoundBuilding building, Schedule schedule, RuleCheck rules, IntPredicate watched) throws InputException {
        requireFit(building, schedule);
        List<ComponentReplay> all = new ArrayList<>();
        List<ScheduleTrace> traces = new ArrayList<>();
        for (Device<?, ?> device : building.devices()) {
            ScheduleTrace trace = new ScheduleTrace(building, device, schedule);
            ComponentReplay replayed = new ComponentReplay(building, device, trace, rules, watched);
            device.replay(replayed);
            traces.add(trace);
            all.add(replayed);
        }
        all.forEach(replayed -> replayed.close(all));
        List<String> faults =
                traces.stream().flatMap(trace -> trace.faults().stream()).toList();
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
        return all;
    }

    private static Survey replay(BoundBuilding building, Schedule schedule, IntPredicate watched)
            throws InputException {
        RuleCheck rules = new RuleCheck(building);
        List<ComponentReplay> all = replayAll(building, schedule, rules, watched);
        checkBalances(building, all, rules);
        double cost = all.stream().mapToDouble(ComponentReplay::cost).sum();
        // Where a rule is broken, a wrong total is only its echo.
        if (rules.violations().isEmpty() && !Double.isNaN(schedule.objective())) {
            checkCost(building, schedule, cost, rules);
        }
        return new Survey(
                cost,
                all.stream().mapToDouble(ComponentReplay::co2).sum(),
                rules.violations(),
                all.stream().map(ComponentReplay::standing).toList());
    }

    private static void checkBalances(BoundBuilding building, List<ComponentReplay> all, RuleCheck rules) {
        Map<Carrier, Series> taken = new LinkedHashMap<>();
        Map<Carrier, Series> given = new LinkedHashMap<>();
        for (ComponentReplay replayed : all) {
            replayed.taken().forEach((carrier, power) -> taken.merge(carrier, power, Series::plus));
            replayed.given().forEach((carrier, power) -> given.merge(carrier, power, Series::plus));
        }
        Stream.concat(taken.keySet().stream(), given.keySet().stream())
                .distinct()
                .forEach(carrier -> {
                    RuleCheck.Subject subject = new RuleCheck.Subject("", "What is given of " + carrier);
                    Series in = given.getOrDefault(carrier, Series.ZERO);
                    Series out = taken.getOrDefault(carrier, Series.ZERO);
                    for (int t = 0; t < building.horizon().units(); t++) {
                        rules.equal(subject, balanceRule(carrier), t, in.at(t), out.at(t), POWER);
                    }
                });
    }

    private static void requireFit(BoundBuilding building, Schedule schedule) throws InputException {
        Horizon wanted = building.horizon();
        Horizon stated = schedule.horizon();
        boolean sameStart = (wanted.zoned() && stated.zoned())
                ? wanted.start().isEqual(stated.start())
                : wanted.start().toLocalDateTime().equals(stated.start().toLocalDateTime());
        boolean sameStep = Math.abs(stated.hoursPerUnit() - wanted.hoursPerUnit()) <= 1e-6 * wanted.hoursPerUnit();
        if (!sameStart || !sameStep || stated.units() != wanted.units()) {
            throw new InputException("has " + describe(stated) + ", but the situation has " + describe(wanted) + ".");
        }
        List<String> faults = new ArrayList<>();
        Set<String> ids = building.components().keySet();
        for (String id : schedule.components().keySet()) {
            if (!ids.contains(id)) {
                faults.add(
                        "/" + id + " is no component of this building. Its ids are: " + String.join(", ", ids) + ".");
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults);
        }
    }

    /** As in {@code 96 units of 0.25 h from 2025-01-15T00:00:00}. */
    public static String describe(Horizon horizon) {
        return horizon.units() + " units of " + Units.number(horizon.hoursPerUnit()) + " h from " + horizon.iso(0);
    }
}
