package org.fahrplan.building.replay;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Device;
import org.fahrplan.building.ScheduleTrace;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.building.form.LegacyGuesses;

/** A replay that also keeps the details that a check has no use for: names of costs, prices, data sets and their bounds. */
final class LedgerReplay extends ComponentReplay {

    private record Priced(Series power, Series price) {}

    private record Stated(Quantity quantity, Series values) {}

    private final Device<?, ?> device;
    private final ScheduleTrace trace;
    private final Map<String, Series> terms = new LinkedHashMap<>();
    private final Map<String, Priced> priced = new LinkedHashMap<>();
    private final Map<String, Stated> stated = new LinkedHashMap<>();
    private final LegacyGuesses.TestedBounds tests;
    private final Map<String, Map<String, Series>> marks = new HashMap<>();
    private final Map<String, List<String>> labels = new HashMap<>();

    LedgerReplay(BoundBuilding building, Device<?, ?> device, ScheduleTrace trace) {
        super(building, device, trace, new RuleCheck(building), unit -> false);
        this.device = device;
        this.trace = trace;
        tests = new LegacyGuesses.TestedBounds(building.horizon().units());
    }

    /** A relaxed schedule states what is served. Its demands are booked in full, so each balance shows what it lacks. */
    @Override
    public Series read(String dataSet, Quantity quantity) {
        Series values = super.read(dataSet, quantity);
        String shortfall = DataSetNames.shortfallOf(dataSet);
        if (!shortfall.equals(dataSet) && trace.has(shortfall)) {
            values = values.plus(super.read(shortfall, quantity));
        }
        stated.put(dataSet, new Stated(quantity, values));
        return values;
    }

    @Override
    public void atMost(String rule, int unit, double value, double limit, Quantity quantity) {
        tests.note(rule, unit, value, limit, quantity);
    }

    @Override
    public void atLeast(String rule, int unit, double value, double limit, Quantity quantity) {
        tests.note(rule, unit, value, limit, quantity);
    }

    @Override
    public void pays(String name, Series cost) {
        terms.merge(name, cost, Series::plus);
    }

    @Override
    public void pays(String name, Series power, Series energyPrice) {
        priced.put(name, new Priced(power, energyPrice));
        super.pays(name, power, energyPrice);
    }

    @Override
    public void earns(String name, Series yield) {
        pays(name, yield.times(-1));
    }

    @Override
    public void earns(String name, Series power, Series energyPrice) {
        priced.put(name, new Priced(power, energyPrice));
        super.earns(name, power, energyPrice);
    }

    @Override
    public void labels(String dataSet, List<String> words) {
        labels.put(dataSet, List.copyOf(words));
    }

    @Override
    public void marks(String dataSet, String rule, Series limit) {
        if (limit.map(value -> Double.isNaN(value) ? 0 : 1).max() > 0) {
            marks.computeIfAbsent(dataSet, key -> new LinkedHashMap<>()).put(rule, limit);
        }
    }

    Ledger ledger() {
        List<Ledger.Price> prices = new ArrayList<>();
        priced.forEach((term, item) ->
                carrier(item.power).ifPresent(carrier -> prices.add(new Ledger.Price(term, carrier, item.price))));
        List<Ledger.Reading> readings = new ArrayList<>();
        stated.forEach((name, set) -> {
            Map<String, Series> limits = new LinkedHashMap<>(marks.getOrDefault(name, Map.of()));
            tests.forEachOf(set.values, set.quantity, limits::putIfAbsent);
            readings.add(new Ledger.Reading(
                    name,
                    device.kindOf(name),
                    set.quantity,
                    set.values,
                    Collections.unmodifiableMap(limits),
                    labels.getOrDefault(name, List.of())));
        });
        return new Ledger(id(), taken(), given(), terms, prices, readings);
    }

    private Optional<Carrier> carrier(Series power) {
        List<Map.Entry<Carrier, Series>> ports = Stream.concat(given().entrySet().stream(), taken().entrySet().stream())
                .toList();
        return Stream.concat(ports.stream().filter(port -> port.getValue().equals(power)), ports.stream())
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
