package org.fahrplan.zone;

import static org.fahrplan.testbed.Expectations.NO_SCHEDULE;
import static org.fahrplan.testbed.Expectations.costsOnEverySolver;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.words;

import java.util.Random;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded small zones against an enumeration that shares no code with the component. */
class TemperatureEnumerationTest {
    private static final double HOURS_PER_UNIT = 0.5;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    /** An on/off reversible pump leaves three choices per unit: off, heating and cooling. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aZoneOnAReversiblePump(int seed) throws InputException {
        Random random = new Random(seed);
        int[] prices = random.ints(6, -20, 40).toArray();
        int[] outdoor = random.ints(6, 5, 35).toArray();
        boolean hard = random.nextBoolean();
        int initial = 19 + random.nextInt(5);
        double best = NO_SCHEDULE;
        for (int code = 0; code < 729; code++) {
            double temperature = initial;
            double cost = 0;
            int before = 0;
            for (int t = 0, rest = code; t < 6; t++, rest /= 3) {
                int mode = rest % 3;
                double steady = outdoor[t] + (new int[] {0, 6, -4}[mode] + 0.5) / 0.4;
                temperature = steady + (temperature - steady) * Math.exp(-0.4 * HOURS_PER_UNIT / 1.5);
                double outside = Math.max(0, Math.max(20 - temperature, temperature - 23));
                cost += hard && outside > 0 ? NO_SCHEDULE : outside * HOURS_PER_UNIT * 30;
                cost += mode == 0 ? 0 : 2 * HOURS_PER_UNIT * prices[t] + (before == 0 ? 3 : 0);
                before = mode;
            }
            best = Math.min(best, cost);
        }
        costsOnEverySolver(
                grid(HOURS_PER_UNIT, words(prices))
                        .with(
                                "<HeatPump id='pump' electricPower='2'/>",
                                "<HeatPump id='pump' startCost='3'><CoefficientOfPerformance circuit='floor' value='3'/><CoolingCoefficientOfPerformance value='2'/></HeatPump>")
                        .with(
                                "<ThermalZone id='rooms' circuit='floor' heatCapacity='1.5' heatLossCoefficient='0.4' maxHeatingPower='9' maxCoolingPower='9'/>",
                                "<ThermalZone id='rooms' initialTemperature='" + initial
                                        + (hard ? "'>" : "' discomfortCost='30'>")
                                        + "<OutdoorTemperature>" + words(outdoor)
                                        + "</OutdoorTemperature><MinTemperature value='20'/>"
                                        + "<MaxTemperature value='23'/><HeatGains value='0.5'/></ThermalZone>"),
                best);
    }
}
