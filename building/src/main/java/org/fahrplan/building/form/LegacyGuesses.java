package org.fahrplan.building.form;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Switching;

/**
 * A component built for 1.0.0 could not declare what its states and data sets mean. This is the one place that guesses
 * it, from names and values. What a component declares comes before any guess.
 */
public final class LegacyGuesses {
    private static final Set<Quantity> BOUNDED = Set.of(Quantity.ENERGY, Quantity.TEMPERATURE, Quantity.SHARE);

    /** The tests of a replay, from which it tells which rule bounds which data set. */
    public static final class TestedBounds {
        /** One rule's values and limits, by time unit. */
        private record Tests(Quantity quantity, Map<Integer, Double> values, Map<Integer, Double> limits) {}

        private final Map<String, Tests> byRule = new LinkedHashMap<>();
        private final int units;

        public TestedBounds(int units) {
            this.units = units;
        }

        public void note(String rule, int unit, double value, double limit, Quantity quantity) {
            if (BOUNDED.contains(quantity) && unit >= 0 && unit < units && Double.isFinite(limit)) {
                Tests tests =
                        byRule.computeIfAbsent(rule, key -> new Tests(quantity, new HashMap<>(), new HashMap<>()));
                tests.values.put(unit, value);
                tests.limits.put(unit, limit);
            }
        }

        /** A rule bounds a data set if that is what it tests, at least most of the time. */
        public void forEachOf(Series dataSet, Quantity quantity, BiConsumer<String, Series> found) {
            byRule.forEach((rule, tests) -> {
                Map<Integer, Double> hits = new HashMap<>(tests.limits);
                tests.values.forEach((t, value) -> {
                    if (!(Math.abs(value - dataSet.at(t)) <= 1e-4 * (1 + Math.abs(value)))) {
                        hits.remove(t);
                    }
                });
                if (tests.quantity == quantity && 2 * hits.size() >= tests.limits.size()) {
                    found.accept(rule, Series.of(units, t -> hits.getOrDefault(t, Double.NaN)));
                }
            });
        }
    }

    private LegacyGuesses() {}

    /** What the state of this name means. */
    public static Param.Meaning meaning(String name, Quantity quantity) {
        return switch (name) {
            case "isOnAtBegin" -> Param.Meaning.SWITCH;
            case "lastStartStopChangeInHours" -> Param.Meaning.TIME_SINCE_SWITCH;
            case "maxStarts" -> Param.Meaning.ALLOWANCE;
            default -> quantity == Quantity.ENERGY && name.endsWith("Level") ? Param.Meaning.LEVEL : Param.Meaning.NONE;
        };
    }

    /** What the data set of this name is. */
    public static DataSetKind kind(String name) {
        if (name.equals(Switching.ON)) {
            return DataSetKind.SWITCH;
        }
        if (name.equals("start")) {
            return DataSetKind.FLAG;
        }
        if (name.startsWith("financial")) {
            return DataSetKind.MONEY;
        }
        return name.contains("Shortfall") ? DataSetKind.SHORTFALL : DataSetKind.NUMBER;
    }
}
