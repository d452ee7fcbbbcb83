package org.fahrplan.series.values;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.series.SeriesRequest;
import org.fahrplan.series.input.Typography;
import org.fahrplan.series.input.Wording;
import org.jspecify.annotations.Nullable;

/** From the unit that a series is written in to the standard one: {@code value × factor + shift}. */
public record Conversion(String symbol, double factor, double shift) {
    /** The units that a file may state, under the symbol of their standard unit. */
    private static final Map<String, List<Conversion>> KNOWN = Map.of(
            "kW", List.of(ofDocuments("W"), ofDocuments("kW"), ofDocuments("MW"), times("GW", 1e6)),
            "kWh", List.of(ofDocuments("Wh"), ofDocuments("kWh"), ofDocuments("MWh"), times("GWh", 1e6)),
            "ct", List.of(ofDocuments("ct"), ofDocuments("EUR")),
            "ct/kWh",
                    List.of(
                            ofDocuments("ct/kWh"),
                            ofDocuments("EUR/kWh"),
                            ofDocuments("EUR/MWh"),
                            times("EUR/Wh", 1e5),
                            times("ct/MWh", 1e-3)),
            "g/kWh", List.of(times("g/kWh", 1), times("kg/MWh", 1), times("kg/kWh", 1000), times("t/MWh", 1000)),
            "°C", List.of(times("°C", 1), new Conversion("K", 1, -273.15), new Conversion("°F", 5 / 9.0, -160 / 9.0)),
            "1", List.of(times("1", 1), times("%", 0.01)));

    private static final Map<String, String> SPELLINGS = Map.ofEntries(
            Map.entry("-", "1"),
            Map.entry("percent", "%"),
            Map.entry("c", "°c"),
            Map.entry("celsius", "°c"),
            Map.entry("°celsius", "°c"),
            Map.entry("fahrenheit", "°f"),
            Map.entry("°fahrenheit", "°f"),
            Map.entry("kelvin", "k"),
            Map.entry("°k", "k"),
            Map.entry("c/kwh", "ct/kwh"),
            Map.entry("w/hours", "wh"),
            Map.entry("whours", "wh"));

    /** Applied in this order to a unit in lower case. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            Map.entry(Pattern.compile("[ _](?:per|pro|je)[ _]"), "/"),
            Map.entry(Pattern.compile("[\\s_\\[\\]]|co2(?:eq?|äq)?"), ""),
            Map.entry(Pattern.compile("€|euros?"), "eur"),
            Map.entry(Pattern.compile("(?:eur)?(?:cents?|ct\\.?)|¢"), "ct"),
            Map.entry(Pattern.compile("^(?:deg(?:rees?|\\.)?|grad)"), "°"),
            Map.entry(Pattern.compile("^kilo"), "k"),
            Map.entry(Pattern.compile("^mega"), "m"),
            Map.entry(Pattern.compile("watts?"), "w"),
            Map.entry(Pattern.compile("(?<=w|wh)(?:el|th)$"), ""));

    private static final Map<String, Conversion> BY_KEY = KNOWN.values().stream()
            .flatMap(List::stream)
            .collect(Collectors.toMap(
                    conversion -> conversion.symbol.toLowerCase(Locale.ROOT), conversion -> conversion));

    public double apply(double value) {
        return value * factor + shift;
    }

    /** By the element's own unit, or else the inherited one. */
    public static Conversion of(SeriesRequest request) {
        String unit = request.unit();
        Units inherited = request.inherited();
        return unit == null
                ? times(inherited.symbol(request.quantity()), inherited.factor(request.quantity()))
                : ofDocuments(unit);
    }

    /** By the unit that the file states, if it does. */
    public static Conversion of(SeriesRequest request, RawSeries values, List<String> warnings) throws InputException {
        String stated = values.unit();
        if (stated == null || stated.isBlank()) {
            return of(request);
        }
        String standard = Units.STANDARD.symbol(request.quantity());
        String states = values.place() + " states the unit " + Wording.quote(stated);
        Conversion conversion = find(stated);
        if (conversion == null) {
            // Where documents have a choice of units, a guess could be wrong by a factor of a thousand.
            if (request.unit() == null && Set.of("kW", "kWh", "ct", "ct/kWh").contains(standard)) {
                throw new InputException(states + ", which is unknown. State on the element which unit is meant,"
                        + " such as " + standard + ".");
            }
            String taken = Objects.requireNonNullElse(request.unit(), standard);
            warnings.add(states + ", which is unknown; its values are read as "
                    + (taken.equals("1") ? "plain numbers." : taken + "."));
            return of(request);
        }
        if (conversion.measures(standard)) {
            if (request.unit() != null && !conversion.equals(of(request))) {
                throw new InputException(states + ", but the element states \"" + request.unit()
                        + "\". Remove the element's unit, or correct the file's.");
            }
            return conversion;
        }
        // A price list may name only its currency.
        boolean currency = standard.equals("ct/kWh") && conversion.measures("ct");
        if (currency && request.unit() != null && request.unit().startsWith(conversion.symbol)) {
            return of(request);
        }
        throw new InputException(states + ", but this series needs "
                + (standard.equals("1") ? "plain numbers." : "one like " + standard + ".")
                + (currency ? " Set energyPriceUnit on the element, in the same currency." : "")
                + (standard.equals("kW") && conversion.measures("kWh")
                        ? " Energy per step is converted in a text file with time stamps or hoursPerValue."
                        : ""));
    }

    public static boolean isKnown(String unit) {
        return find(unit) != null;
    }

    /** Whether two known units agree; a currency alone agrees with every price in it. */
    public static boolean isSame(String one, String other) {
        Conversion first = find(one);
        Conversion second = find(other);
        return first == null || second == null || first.equals(second) || second.symbol.startsWith(first.symbol + "/");
    }

    /** Whether a series of this quantity can be read in this unit. */
    public static boolean suits(String unit, Quantity quantity) {
        Conversion conversion = find(unit);
        return conversion != null
                && (conversion.measures(Units.STANDARD.symbol(quantity))
                        || (quantity == Quantity.POWER && conversion.measures("kWh")));
    }

    /** The power that gives one of this unit in an hour; null if it is no energy. */
    public static @Nullable String perHour(String unit) {
        Conversion conversion = find(unit);
        return conversion != null && conversion.measures("kWh") ? conversion.symbol.replace("h", "") : null;
    }

    private boolean measures(String standard) {
        return KNOWN.getOrDefault(standard, List.of()).contains(this);
    }

    private static Conversion ofDocuments(String symbol) {
        return times(symbol, Units.factor(symbol));
    }

    private static Conversion times(String symbol, double factor) {
        return new Conversion(symbol, factor, 0);
    }

    // Letter case is free, except that a milliwatt must not become a megawatt. Nobody pays by the milliwatt hour.
    private static @Nullable Conversion find(String unit) {
        String key =
                Typography.clean(unit.startsWith("mW") ? "milli" + unit : unit).toLowerCase(Locale.ROOT);
        if (!BY_KEY.containsKey(key) && !SPELLINGS.containsKey(key)) {
            for (Map.Entry<Pattern, String> rewrite : REWRITES) {
                key = rewrite.getKey().matcher(key).replaceAll(rewrite.getValue());
            }
        }
        return BY_KEY.get(SPELLINGS.getOrDefault(key, key));
    }
}
