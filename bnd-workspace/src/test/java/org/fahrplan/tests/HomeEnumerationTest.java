package org.fahrplan.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded small cars, programmes, zones and pump modes against enumerations that share no code with them. */
class HomeEnumerationTest {
    private static final int UNITS = 8;
    private static final double HOURS_PER_UNIT = 0.5;
    private static final double NO_SCHEDULE = Double.POSITIVE_INFINITY;

    private final Workbench bench = Workbench.get();

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    private static String at(int minutes) {
        return LocalDateTime.of(2025, 1, 15, 0, 0).plusMinutes(minutes).toString();
    }

    private static String words(int[] values) {
        return IntStream.of(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static Scenario grid(int[] prices) {
        return Scenario.of(prices.length, HOURS_PER_UNIT)
                .with(
                        "<Grid id='grid' maxSupplyPower='99'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>" + words(prices) + "</ElectricEnergyPrice></Grid>");
    }

    private void agrees(Scenario scenario, double best) throws InputException {
        Building building = bench.read(scenario);
        for (String solver : KnownCasesTest.SOLVERS) {
            Plan plan = bench.plan(building, solver);
            assertThat(plan.status())
                    .as("%s: %s", solver, scenario)
                    .isEqualTo(best == NO_SCHEDULE ? Status.INFEASIBLE : Status.OPTIMAL);
            if (best != NO_SCHEDULE) {
                assertThat(plan.schedule().objective())
                        .as("%s: %s", solver, scenario)
                        .isCloseTo(best, within(1e-4));
            }
        }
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
                    .formatted(at(times[s]), at(times[s + 1]), level / 4.0, target / 4.0));
            if (times[s + 1] > 0 && times[s] < 30 * UNITS) {
                best += charging(
                        prices, Math.max(0, -Math.floorDiv(-times[s], 30)), times[s + 1] / 30, least, level, target);
            }
        }
        agrees(
                grid(prices)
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

    @ParameterizedTest
    @MethodSource("seeds")
    void aProgramme(int seed) throws InputException {
        Random random = new Random(seed);
        int[] prices = random.ints(UNITS, -10, 40).toArray();
        int first = 6 * (1 + random.nextInt(6));
        int length = first + 6 * (1 + random.nextInt(6));
        int[][] windows = new int[2][];
        StringBuilder runs = new StringBuilder();
        for (int r = 0; r < 2; r++) {
            int earliest = 10 * random.nextInt(20);
            windows[r] = new int[] {earliest, earliest + length + 30 + 10 * random.nextInt(12)};
            runs.append("<Run earliestStart='%s' latestEnd='%s'/>".formatted(at(windows[r][0]), at(windows[r][1])));
        }
        // Minute by minute; a run that is left to a later plan stands as one long after the horizon.
        IntToDoubleFunction cost = start -> IntStream.range(start, Math.min(30 * UNITS, start + length))
                .mapToDouble(minute -> (minute < start + first ? 2 : 0.5) * prices[minute / 30] / 60.0)
                .sum();
        IntFunction<int[]> starts = r -> windows[r][1] - length >= 30 * UNITS
                ? new int[] {1000 * (r + 1)}
                : IntStream.range(0, UNITS)
                        .map(t -> 30 * t)
                        .filter(start -> start >= windows[r][0] && start + length <= windows[r][1])
                        .toArray();
        double best = NO_SCHEDULE;
        for (int a : starts.apply(0)) {
            for (int b : starts.apply(1)) {
                best = Math.abs(a - b) >= length ? Math.min(best, cost.applyAsDouble(a) + cost.applyAsDouble(b)) : best;
            }
        }
        agrees(
                grid(prices)
                        .with(
                                "<ShiftableLoad id='washer'><Step durationInHours='%s' electricPower='2'/><Step durationInHours='%s' electricPower='0.5'/></ShiftableLoad>"
                                        .formatted(first / 60.0, (length - first) / 60.0),
                                "<ShiftableLoad id='washer'>" + runs + "</ShiftableLoad>"),
                best);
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
        agrees(
                grid(prices)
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
