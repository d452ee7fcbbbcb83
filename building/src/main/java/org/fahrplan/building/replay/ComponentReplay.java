package org.fahrplan.building.replay;

import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Signal;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.ScheduleTrace;
import org.fahrplan.building.form.DataSetNames;

/** One component's replay: its rules go to {@link RuleCheck}, and its bookings are kept to be compared and summed. */
sealed class ComponentReplay implements Replay permits LedgerReplay {
    record Exclusion(String rule, Series power, Signal signal) {}

    private record Booking(Quantity quantity, Series values) {}

    private final BoundBuilding building;
    private final ScheduleTrace trace;
    private final RuleCheck rules;
    private final RuleCheck.Subject subject;
    private final Map<Carrier, Series> taken = new LinkedHashMap<>();
    private final Map<Carrier, Series> given = new LinkedHashMap<>();
    private final Map<Signal, Series> signals = new HashMap<>();
    private final List<Exclusion> exclusions = new ArrayList<>();
    private final IntPredicate watched;
    private final Map<Integer, List<ReplayedComponent.Limit>> limits = new HashMap<>();
    private final Map<String, Booking> bookings = new HashMap<>();
    private Series costs = Series.ZERO;
    private Series yields = Series.ZERO;
    private double co2;

    ComponentReplay(
            BoundBuilding building, Device<?, ?> device, ScheduleTrace trace, RuleCheck rules, IntPredicate watched) {
        this.watched = watched;
        this.building = building;
        this.trace = trace;
        this.rules = rules;
        this.subject = new RuleCheck.Subject(device.id(), device.name());
    }

    @Override
    public Horizon horizon() {
        return building.horizon();
    }

    @Override
    public int unitsAfter() {
        return building.unitsAfter();
    }

    @Override
    public Series read(String dataSet, Quantity quantity) {
        return trace.read(dataSet, quantity);
    }

    @Override
    public void atMost(String rule, int unit, double value, double limit, Quantity quantity) {
        rules.atMost(subject, rule, unit, value, limit, quantity);
        if (Math.abs(value - limit) <= Trace.NOISE) {
            note(unit, new ReplayedComponent.Limit(rule, ReplayedComponent.Side.UPPER, limit, quantity));
        }
    }

    @Override
    public void atLeast(String rule, int unit, double value, double limit, Quantity quantity) {
        rules.atLeast(subject, rule, unit, value, limit, quantity);
        if (Math.abs(value - limit) <= Trace.NOISE) {
            note(unit, new ReplayedComponent.Limit(rule, ReplayedComponent.Side.LOWER, limit, quantity));
        }
    }

    @Override
    public void heldBy(String rule, int unit, double limit, Quantity quantity) {
        note(unit, new ReplayedComponent.Limit(rule, ReplayedComponent.Side.HELD, limit, quantity));
    }

    private void note(int unit, ReplayedComponent.Limit limit) {
        if (watched.test(unit)) {
            limits.computeIfAbsent(unit, key -> new ArrayList<>()).add(limit);
        }
    }

    /** Both being 0 is no limit that was reached. */
    @Override
    public void neverBoth(String rule, Series first, Series second) {
        for (int t = 0; t < horizon().units(); t++) {
            rules.atMost(subject, rule, t, Math.min(first.at(t), second.at(t)), 0, POWER);
        }
    }

    @Override
    public boolean equal(String rule, int unit, double value, double expected, Quantity quantity) {
        return rules.equal(subject, rule, unit, value, expected, quantity);
    }

    @Override
    public void neverBoth(String rule, Series power, Signal signal) {
        exclusions.add(new Exclusion(rule, power, signal));
    }

    @Override
    public void publishes(Signal signal, Series power) {
        signals.merge(signal, power, Series::plus);
    }

    @Override
    public void takes(Carrier carrier, Series power) {
        atLeast(carrier.input() + " is not negative", power, Series.ZERO, POWER);
        taken.merge(carrier, power, Series::plus);
    }

    @Override
    public void gives(Carrier carrier, Series power) {
        atLeast(carrier.output() + " is not negative", power, Series.ZERO, POWER);
        given.merge(carrier, power, Series::plus);
    }

    @Override
    public void pays(String name, Series cost) {
        costs = costs.plus(cost);
    }

    @Override
    public void earns(String name, Series yield) {
        yields = yields.plus(yield);
    }

    @Override
    public void emits(Series power, Series emissionFactor) {
        Series kilograms = power.times(emissionFactor).times(horizon().hoursPerUnit() / 1000);
        co2 += kilograms.sum(horizon().units());
        pays("emission", kilograms.times(building.emissionPrice()));
    }

    /** A data set that would be all 0 may be left out of a schedule. */
    @Override
    public void reports(String dataSet, Quantity quantity, Series expected) {
        if (trace.has(dataSet) || expected.max() != 0 || expected.min() != 0) {
            bookings.put(dataSet, new Booking(quantity, expected));
            Series stated = read(dataSet, quantity);
            for (int t = 0; t < horizon().units(); t++) {
                equal(dataSet, t, stated.at(t), expected.at(t), quantity);
            }
        }
    }

    @Override
    public void labels(String dataSet, List<String> words) {
        // Only a ledger keeps what is for show.
    }

    @Override
    public void marks(String dataSet, String rule, Series limit) {
        // Likewise.
    }

    /** Compares the bookings with the schedule's data sets, once all components have been replayed. */
    void close(List<ComponentReplay> all) {
        compare(taken, Carrier::input);
        compare(given, Carrier::output);
        money(DataSetNames.COSTS, costs);
        money(DataSetNames.YIELDS, yields);
        for (Exclusion exclusion : exclusions) {
            Series signal = all.stream()
                    .map(replayed -> replayed.signals.getOrDefault(exclusion.signal, Series.ZERO))
                    .reduce(Series.ZERO, Series::plus);
            neverBoth(exclusion.rule, exclusion.power, signal);
        }
    }

    private void compare(Map<Carrier, Series> ports, Function<Carrier, String> dataSet) {
        Map<String, Series> sums = new TreeMap<>();
        ports.forEach((carrier, power) -> {
            sums.merge(dataSet.apply(carrier), power, Series::plus);
            compareIfStated(carrier.share(dataSet.apply(carrier)), POWER, power);
        });
        sums.forEach((name, power) -> reports(name, POWER, power));
    }

    /** A schedule may leave these out, but one that is priced gets them. */
    private void money(String dataSet, Series amounts) {
        bookings.put(dataSet, new Booking(PRICE, amounts));
        compareIfStated(dataSet, PRICE, amounts);
    }

    private void compareIfStated(String dataSet, Quantity quantity, Series expected) {
        if (trace.has(dataSet)) {
            reports(dataSet, quantity, expected);
        }
    }

    Map<Carrier, Series> taken() {
        return taken;
    }

    Map<Carrier, Series> given() {
        return given;
    }

    /** The data sets chosen, as they follow from the replay. */
    Map<String, Schedule.DataSet> booked(Predicate<String> chosen) {
        Map<String, Schedule.DataSet> dataSets = new HashMap<>();
        bookings.forEach((name, booking) -> {
            if (chosen.test(name)) {
                dataSets.put(name, building.dataSet(booking.quantity, booking.values));
            }
        });
        return dataSets;
    }

    ReplayedComponent standing() {
        return new ReplayedComponent(subject.id(), taken, given, limits);
    }

    String id() {
        return subject.id();
    }

    /** In kg, over the whole horizon. */
    double co2() {
        return co2;
    }

    /** Costs less yields over the whole horizon. */
    double cost() {
        return costs.minus(yields).sum(horizon().units());
    }
}
