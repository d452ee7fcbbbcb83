package org.fahrplan.building.bind;

import static org.fahrplan.api.component.Quantity.POWER;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.Parameter;

/** Warns of values that are allowed, but far more likely to be in another unit. It goes by what they measure. */
record Plausibility(Units units, int length, double rated) {
    private static final double LOWEST_KELVIN = 200;
    private static final double HIGHEST_KELVIN = 400;
    private static final double CHEAPEST_CENTS = 1;
    private static final double DEAREST_CENTS = 100;
    private static final double MOSTLY = 0.75;
    private static final double TIMES_RATED = 50;
    private static final double LOWEST_PER_CENT = 50;
    private static final double CLEANEST_GRAMS = 2;

    /** The values of an attribute or a series that the documents state, in standard units. */
    record Stated(boolean configured, Place place, Parameter parameter, Series values) {
        boolean isSeries() {
            return parameter.kind() != Parameter.Kind.ATTRIBUTE;
        }
    }

    static void warn(List<Stated> all, Horizon horizon, Units units, Findings findings) {
        double rated = all.stream()
                .filter(stated -> stated.configured() && stated.parameter().quantity() == POWER)
                .mapToDouble(stated -> stated.values().max())
                .max()
                .orElse(0);
        Plausibility rules = new Plausibility(units, horizon.units(), rated);
        for (Stated stated : all) {
            rules.doubt(stated).ifPresent(doubt -> findings.warning(stated.place(), rules.describe(stated) + doubt));
        }
    }

    private Optional<String> doubt(Stated stated) {
        double min = stated.values().min();
        double max = stated.values().max();
        return switch (stated.parameter().quantity()) {
            case TEMPERATURE ->
                when(
                        min > LOWEST_KELVIN && max < HIGHEST_KELVIN,
                        "That looks like kelvin. " + (stated.isSeries() ? "If so, set add=\"-273.15\"." : "Write °C."));
            case EMISSION_FACTOR ->
                when(
                        max > 0 && max < CLEANEST_GRAMS,
                        "That looks like kg/kWh. "
                                + (stated.isSeries() ? "If so, set scale=\"1000\"." : "Write g/kWh."));
            case RATIO ->
                when(
                        min >= LOWEST_PER_CENT,
                        "That looks like per cent. "
                                + (stated.isSeries() ? "If so, set scale=\"0.01\"." : "Write a plain ratio."));
            case POWER ->
                when(
                        stated.isSeries() && rated > 0 && max > TIMES_RATED * rated,
                        "The highest power in the configuration is " + units.format(rated, POWER)
                                + ". If the values are in a smaller unit, such as W, set powerUnit.");
            case ENERGY_PRICE -> stated.isSeries() ? price(stated.values()) : Optional.empty();
            default -> Optional.empty();
        };
    }

    private Optional<String> price(Series prices) {
        if (prices.min() >= 0 && prices.max() > 0 && prices.max() < CHEAPEST_CENTS) {
            return Optional.of("That is very cheap. If the values are in EUR/kWh, set energyPriceUnit=\"EUR/kWh\".");
        }
        // A few dear hours are a peak, or a way to keep a plant off.
        long dear = IntStream.range(0, length)
                .filter(t -> prices.at(t) > DEAREST_CENTS)
                .count();
        return when(
                dear > MOSTLY * length,
                "That is very dear. If the values are in a smaller unit, such as EUR/MWh, set energyPriceUnit.");
    }

    private static Optional<String> when(boolean odd, String doubt) {
        return odd ? Optional.of(doubt) : Optional.empty();
    }

    private String describe(Stated stated) {
        Quantity quantity = stated.parameter().quantity();
        String min = units.format(stated.values().min(), quantity);
        String max = units.format(stated.values().max(), quantity);
        return (stated.isSeries() ? "" : stated.parameter().name() + " ") + "is read as "
                + (min.equals(max) ? min : min + " to " + max) + ". ";
    }
}
