package org.fahrplan.vehicle;

import static org.fahrplan.testbed.Expectations.NO_SCHEDULE;
import static org.fahrplan.testbed.Expectations.costsOnEverySolver;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.minutes;
import static org.fahrplan.testtools.Scenarios.words;

import java.util.Random;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded small cars against an enumeration that shares no code with the component. */
class ChargingEnumerationTest {
    private static final int UNITS = 8;
    private static final double HOURS_PER_UNIT = 0.5;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    /** Whole kW make whole steps of 0.25 kWh, and all levels are such steps, so whole kW are enough. */
    @ParameterizedTest
    @MethodSource("seeds")
    void aCar(int seed) throws InputException {
        Random random = new Random(seed);
        int[] prices = random.ints(UNITS, -10, 40).toArray();
        int least = random.nextInt(4);
        int[] times = random.ints(-9, 36)
                .distinct()
                .limit(4)
                .sorted()
                .map(tens -> 10 * tens)
                .toArray();
        StringBuilder stays = new StringBuilder();
        double best = 0;
        for (int s = 0; s < 4; s += 2) {
            int level = random.nextInt(8);
            int target = level + random.nextInt(6);
            stays.append("<Stay arrival='%s' departure='%s' electricEnergyLevel='%s' minDepartureEnergyLevel='%s'/>"
                    .formatted(minutes(times[s]), minutes(times[s + 1]), level / 4.0, target / 4.0));
            if (times[s + 1] > 0 && times[s] < 30 * UNITS) {
                best += charging(
                        prices, Math.max(0, -Math.floorDiv(-times[s], 30)), times[s + 1] / 30, least, level, target);
            }
        }
        costsOnEverySolver(
                grid(HOURS_PER_UNIT, words(prices))
                        .with(
                                "<ElectricVehicle id='car' maxElectricEnergyLevel='3' minChargingPower='" + least
                                        + "' maxChargingPower='4' chargingEfficiency='0.5'/>",
                                "<ElectricVehicle id='car'>" + stays + "</ElectricVehicle>"),
                best);
    }

    private static double charging(int[] prices, int unit, int end, int least, int level, int target) {
        if (unit >= Math.min(end, UNITS)) {
            return level + 4 * Math.max(0, end - UNITS) >= target ? 0 : NO_SCHEDULE;
        }
        return IntStream.rangeClosed(0, 4)
                .filter(power -> (power == 0 || power >= least) && level + power <= 12)
                .mapToDouble(power -> power * HOURS_PER_UNIT * prices[unit]
                        + charging(prices, unit + 1, end, least, level + power, target))
                .min()
                .orElseThrow();
    }
}
