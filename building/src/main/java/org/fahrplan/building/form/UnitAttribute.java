package org.fahrplan.building.form;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.plan.Units;

/** The four attributes that set units, on any element and for all below it. */
public enum UnitAttribute {
    POWER_UNIT("powerUnit", Quantity.POWER, "W kW MW"),
    ENERGY_UNIT("energyUnit", Quantity.ENERGY, "Wh kWh MWh"),
    PRICE_UNIT("priceUnit", Quantity.PRICE, "ct EUR"),
    ENERGY_PRICE_UNIT("energyPriceUnit", Quantity.ENERGY_PRICE, "ct/kWh EUR/kWh EUR/MWh");

    private final String attribute;
    private final Quantity quantity;
    private final String symbols;

    UnitAttribute(String attribute, Quantity quantity, String symbols) {
        this.attribute = attribute;
        this.quantity = quantity;
        this.symbols = symbols;
    }

    public String attribute() {
        return attribute;
    }

    /** The unit that holds if no element states one. */
    public String standard() {
        return Units.STANDARD.symbol(quantity);
    }

    public List<String> symbols() {
        return List.of(symbols.split(" "));
    }

    /** The unit that an element itself states for a quantity, if it does. */
    public static Optional<String> stated(Map<String, String> attributes, Quantity quantity) {
        return Stream.of(values())
                .filter(unit -> unit.quantity == quantity)
                .flatMap(unit -> unit.on(attributes).stream())
                .findFirst();
    }

    /** Those of an element's attributes that set units. */
    public static Map<String, String> among(Map<String, String> attributes) {
        Map<String, String> units = new LinkedHashMap<>();
        Stream.of(values()).forEach(unit -> unit.on(attributes).ifPresent(symbol -> units.put(unit.attribute, symbol)));
        return units;
    }

    /** The attributes that lead from the units outside an element to these. */
    public static Map<String, String> setting(Units units, Units outside) {
        Map<String, String> attributes = new LinkedHashMap<>();
        Stream.of(values())
                .filter(unit -> !units.symbol(unit.quantity).equals(outside.symbol(unit.quantity)))
                .forEach(unit -> attributes.put(unit.attribute, units.symbol(unit.quantity)));
        return attributes;
    }

    /** The units in force inside an element. */
    public static Units inside(Map<String, String> attributes, Units outside) {
        return new Units(
                POWER_UNIT.on(attributes).orElse(outside.power()),
                ENERGY_UNIT.on(attributes).orElse(outside.energy()),
                PRICE_UNIT.on(attributes).orElse(outside.price()),
                ENERGY_PRICE_UNIT.on(attributes).orElse(outside.energyPrice()));
    }

    private Optional<String> on(Map<String, String> attributes) {
        return Optional.ofNullable(attributes.get(attribute)).filter(symbols()::contains);
    }
}
