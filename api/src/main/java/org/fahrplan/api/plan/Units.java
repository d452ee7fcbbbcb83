package org.fahrplan.api.plan;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.PRICE;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;
import static org.fahrplan.api.component.Quantity.TIME;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import org.fahrplan.api.component.Quantity;

/**
 * The units in force for an element: one symbol for each of the four unit attributes.
 *
 * @param power {@code W}, {@code kW} or {@code MW}
 * @param energy {@code Wh}, {@code kWh} or {@code MWh}
 * @param price {@code ct} or {@code EUR}
 * @param energyPrice {@code ct/kWh}, {@code EUR/kWh} or {@code EUR/MWh}
 */
public record Units(String power, String energy, String price, String energyPrice) implements Serializable {
    /** The units that components compute in, and the default of documents. */
    public static final Units STANDARD = new Units("kW", "kWh", "ct", "ct/kWh");

    private static final Map<String, Double> FACTORS = Map.ofEntries(
            Map.entry("W", 1e-3),
            Map.entry("kW", 1.0),
            Map.entry("MW", 1e3),
            Map.entry("Wh", 1e-3),
            Map.entry("kWh", 1.0),
            Map.entry("MWh", 1e3),
            Map.entry("ct", 1.0),
            Map.entry("EUR", 100.0),
            Map.entry("ct/kWh", 1.0),
            Map.entry("EUR/kWh", 100.0),
            Map.entry("EUR/MWh", 0.1));

    /** Multiplying by this brings a value from these units to the standard ones. */
    public double factor(Quantity quantity) {
        return switch (quantity) {
            case POWER, POWER_PER_HOUR, POWER_PER_KELVIN -> factor(power);
            case ENERGY, ENERGY_PER_KELVIN -> factor(energy);
            case ENERGY_PRICE -> factor(energyPrice);
            case PRICE, PRICE_PER_HOUR, PRICE_PER_KILOGRAM, PRICE_PER_KELVIN_HOUR -> factor(price);
            case PRICE_PER_POWER -> factor(price) / factor(power);
            default -> 1;
        };
    }

    /** The factor to the standard unit from one of the symbols that documents may use. */
    public static double factor(String symbol) {
        Double factor = FACTORS.get(symbol);
        if (factor == null) {
            throw new IllegalArgumentException("Unknown unit " + symbol);
        }
        return factor;
    }

    /** The symbol of a quantity in these units; {@code 1} for a plain number. */
    public String symbol(Quantity quantity) {
        return switch (quantity) {
            case POWER -> power;
            case POWER_PER_HOUR -> power + "/h";
            case POWER_PER_KELVIN -> power + "/K";
            case ENERGY -> energy;
            case ENERGY_PER_KELVIN -> energy + "/K";
            case ENERGY_PRICE -> energyPrice;
            case PRICE -> price;
            case PRICE_PER_HOUR -> price + "/h";
            case PRICE_PER_POWER -> price + "/" + power;
            case PRICE_PER_KILOGRAM -> price + "/kg";
            case PRICE_PER_KELVIN_HOUR -> price + "/Kh";
            case EMISSION_FACTOR -> "g/kWh";
            case TEMPERATURE -> "°C";
            case HOURS, TIME -> "h";
            case NONE, NUMBER, RATIO, EFFICIENCY, SHARE -> "1";
        };
    }

    /** A value in standard units, written for people in these units, as in {@code 2.5 kW}. */
    public String format(double value, Quantity quantity) {
        String symbol = symbol(quantity);
        return number(value / factor(quantity)) + (symbol.equals("1") ? "" : " " + symbol);
    }

    /** A number for people: at most seven digits, and no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(7)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 15 ? rounded.toString() : rounded.toPlainString();
    }
}
