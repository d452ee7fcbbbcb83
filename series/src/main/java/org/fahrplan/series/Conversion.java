package org.fahrplan.series;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.SeriesReader.Source;
import org.fahrplan.api.plan.Units;

/** From the unit that a series is written in to the standard one: {@code value × factor + shift}. */
record Conversion(double factor, double shift) {
    private static final Conversion SAME = new Conversion(1, 0);

    /** The units that a file may state, as {@link #normal} spells them, under the symbol of their standard unit. */
    private static final Map<String, Map<String, Conversion>> KNOWN = Map.of(
            "kW", ofDocuments("W", "kW", "MW"),
            "kWh", ofDocuments("Wh", "kWh", "MWh"),
            "ct", ofDocuments("ct", "EUR"),
            "ct/kWh", ofDocuments("ct/kWh", "EUR/kWh", "EUR/MWh"),
            "g/kWh", Map.of("g/kwh", SAME, "kg/mwh", SAME, "kg/kwh", new Conversion(1000, 0)),
            "°C", Map.of("°c", SAME, "c", SAME, "degc", SAME, "celsius", SAME, "k", new Conversion(1, -273.15)),
            "1", Map.of("1", SAME, "-", SAME, "%", new Conversion(0.01, 0)));

    double apply(double value) {
        return value * factor + shift;
    }

    /** By the element's own unit, or else the inherited one. */
    static Conversion of(Source source) {
        String unit = source.unit();
        return new Conversion(unit == null ? source.inherited().factor(source.quantity()) : Units.factor(unit), 0);
    }

    /** By the unit that the file states, if it does. */
    static Conversion of(Source source, Column column, List<String> warnings) throws InputException {
        String stated = column.unit();
        if (stated == null || stated.isBlank()) {
            return of(source);
        }
        String standard = Units.STANDARD.symbol(source.quantity());
        String states = column.place() + " states the unit " + Wording.quote(stated);
        String key = normal(stated);
        Conversion conversion = KNOWN.getOrDefault(standard, Map.of()).get(key);
        if (conversion != null) {
            if (source.unit() != null && !conversion.equals(of(source))) {
                throw new InputException(states + ", but the element states \"" + source.unit()
                        + "\". Remove the element's unit, or correct the file's.");
            }
            return conversion;
        }
        if (KNOWN.values().stream().anyMatch(units -> units.containsKey(key))) {
            throw new InputException(states + ", but this series needs "
                    + (standard.equals("1") ? "plain numbers." : "one like " + standard + "."));
        }
        // Where documents have a choice of units, a guess could be wrong by a factor of a thousand.
        if (source.unit() == null && Set.of("kW", "kWh", "ct", "ct/kWh").contains(standard)) {
            throw new InputException(
                    states + ", which is unknown. State on the element which unit is meant, such as " + standard + ".");
        }
        String taken = Objects.requireNonNullElse(source.unit(), standard);
        warnings.add(states + ", which is unknown; its values are read as "
                + (taken.equals("1") ? "plain numbers." : taken + "."));
        return of(source);
    }

    private static Map<String, Conversion> ofDocuments(String... symbols) {
        return Stream.of(symbols)
                .collect(Collectors.toMap(Conversion::normal, symbol -> new Conversion(Units.factor(symbol), 0)));
    }

    // Letter case is free, except that a milliwatt must not become a megawatt.
    private static String normal(String unit) {
        return unit.replace("mW", "milliW")
                .replaceAll("[\\s\\[\\]]", "")
                .toLowerCase(Locale.ROOT)
                .replace("€", "eur")
                .replace("euro", "eur")
                .replace("cent", "ct");
    }
}
