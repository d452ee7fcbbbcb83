package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fahrplan.planner.ScenarioPlans.EXACT;
import static org.fahrplan.planner.ScenarioPlans.SCIP;
import static org.fahrplan.planner.ScenarioPlans.plan;
import static org.fahrplan.planner.ScenarioPlans.read;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Method;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On seeded random buildings, the planner's shortcuts give what a solver finds on the plain model, and true bounds. */
class ShortcutsTest {

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("fahrplan.seeds", 120));
    }

    private static String series(Random random, int units, int lowest, int highest) {
        return random.ints(units, 2 * lowest, 2 * highest + 1)
                .mapToObj(halves -> Double.toString(halves / 2.0))
                .collect(Collectors.joining(" "));
    }

    private static String oneOf(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** About half of them have a single store, and so go through the recursion. */
    private static Scenario building(Random random, int units) {
        Scenario scenario = Scenario.of(units, 0.5)
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house'><ElectricPowerUsage>" + series(random, units, 0, 2)
                                + "</ElectricPowerUsage><MinHeatingPowerUsage>" + series(random, units, 0, 4)
                                + "</MinHeatingPowerUsage>" + oneOf(random, "", "<MaxHeatingPowerUsage value='4.5'/>")
                                + "</Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='12' maxFeedInPower='" + oneOf(random, "0", "4") + "'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>"
                                + series(random, units, random.nextInt(4) == 0 ? -20 : 15, 40)
                                + "</ElectricEnergyPrice><ElectricEnergyRefund value='" + oneOf(random, "5", "20")
                                + "'/></Grid>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='9' maxThermalChargingPower='7' maxThermalDischargingPower='7' "
                                + oneOf(
                                        random,
                                        "",
                                        "thermalLossPerHourFactor='0.03'",
                                        "chargingEfficiency='0.9' minThermalEnergyLevel='1'")
                                + "/>",
                        "<HeatBuffer id='tank' initialThermalEnergyLevel='4' "
                                + oneOf(
                                        random,
                                        "",
                                        "minFinalThermalEnergyLevel='4'",
                                        "finalEnergyValue='9' dischargeCost='0.5'")
                                + "/>")
                .with(
                        "<HeatPump id='pump' electricPower='2' " + oneOf(random, "", "minElectricPower='0.7' ")
                                + oneOf(
                                        random,
                                        "",
                                        "minRunTimeInHours='1.5' minOffTimeInHours='1'",
                                        "maxRunTimeInHours='2'")
                                + "/>",
                        "<HeatPump id='pump' " + oneOf(random, "", "startCost='4' ", "maxStarts='3' stopCost='1' ")
                                + oneOf(random, "", "isOnAtBegin='true' lastStartStopChangeInHours='0.5'")
                                + "><CoefficientOfPerformance>"
                                + series(random, units, 2, 4) + "</CoefficientOfPerformance></HeatPump>");
        if (random.nextBoolean()) {
            scenario = scenario.with(
                    "<BlockCHP id='engine' minThermalPower='2' maxThermalPower='3' thermalEfficiency='0.6' electricEfficiency='0.3' minRunTimeInHours='1'/>",
                    "<BlockCHP id='engine' startCost='3'><PrimaryEnergyPrice value='9'/></BlockCHP>");
        }
        if (random.nextBoolean()) {
            scenario = scenario.with(
                    "<Photovoltaic id='roof'/>",
                    "<Photovoltaic id='roof'><PredictedPower>" + series(random, units, 0, 5)
                            + "</PredictedPower></Photovoltaic>");
        }
        if (random.nextInt(5) < 2) {
            scenario = scenario.with(
                    "<Battery id='battery' maxElectricEnergyLevel='4' maxElectricChargingPower='3' maxElectricDischargingPower='3' chargingEfficiency='0.9' "
                            + oneOf(random, "", "mayChargeFromGrid='false'", "mayDischargeToGrid='false'") + "/>",
                    "<Battery id='battery' initialElectricEnergyLevel='2'/>");
        }
        return scenario;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void giveThePlainOptimum(int seed) throws InputException {
        Random random = new Random(31L * seed * seed + seed);
        Scenario scenario = building(random, 1 + random.nextInt(12));
        BoundBuilding building = read(scenario);
        boolean twoLevelsCarried =
                scenario.units() > 1 && scenario.configuration().contains("<Battery");
        Plan plain = plan(building, EXACT.withSolver("highs").withPlain(true));
        for (double gap : new double[] {0, 0.02}) {
            Plan quick = plan(building, Options.DEFAULTS.withGap(gap));
            assertThat(quick.status()).isEqualTo(plain.status());
            if (plain.schedule() != null) {
                assertThat(plain.method()).isEqualTo(Method.PLAIN);
                assertThat(quick.method()).isEqualTo(twoLevelsCarried ? Method.SEARCH : Method.RECURSION);
                double optimum = plain.schedule().objective();
                assertThat(quick.schedule().bound()).isLessThanOrEqualTo(optimum + 1e-3);
                assertThat(quick.schedule().objective())
                        .isBetween(optimum - 1e-3, optimum + 1e-3 + 1.1 * gap * Math.abs(optimum));
            }
        }
    }

    /** Its peak belongs to no time unit, so the recursion declines it. */
    private static BoundBuilding peaked(int seed, int units) throws InputException {
        Random random = new Random(seed);

        return read(Scenario.of(units, 0.25)
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house' maxInitialHeatingEnergy='3'><MinHeatingPowerUsage>"
                                + series(random, units, 1, 4) + "</MinHeatingPowerUsage></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='9'/>",
                        "<Grid id='grid' peakPowerPrice='20'><ElectricEnergyPrice hoursPerValue='4'>"
                                + series(random, units / 16, 15, 40) + "</ElectricEnergyPrice></Grid>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='9' maxThermalChargingPower='7' maxThermalDischargingPower='7'/>",
                        "<HeatBuffer id='tank' initialThermalEnergyLevel='4' minFinalThermalEnergyLevel='4'/>")
                .with(
                        "<HeatPump id='pump' electricPower='2' minElectricPower='0.5' minRunTimeInHours='1'/>",
                        "<HeatPump id='pump'><CoefficientOfPerformance value='3'/></HeatPump>"));
    }

    /** Stops at the first schedule, so that no later search can improve on it. */
    private static Plan firstFound(BoundBuilding building, Schedule earlier) {
        AtomicBoolean found = new AtomicBoolean();
        return Scheduler.of(SCIP).plan(building, earlier, Options.DEFAULTS.withGap(0.005), new Monitor() {
            @Override
            public boolean cancelled() {
                return found.get();
            }

            @Override
            public void progress(double best, double bound) {
                found.compareAndSet(false, Double.isFinite(best));
            }
        });
    }

    @Test
    void windowsFindTheFirstScheduleOfALongHorizon() throws InputException {
        BoundBuilding building = peaked(1, 160);

        Plan first = firstFound(building, null);

        double optimum = plan(building, Options.DEFAULTS.withGap(0.005).withPlain(true))
                .schedule()
                .objective();
        assertThat(first.method()).isEqualTo(Method.WINDOWS);
        assertThat(first.schedule().objective()).isCloseTo(optimum, withinPercentage(3));
    }

    @Test
    void aWarmStartKeepsTheEarlierSwitchingUntilABetterOneIsFound() throws InputException {
        BoundBuilding building = peaked(1, 32);
        Schedule best = plan(building, EXACT.withPlain(true)).schedule();
        Schedule forAnotherDay = plan(peaked(2, 32), EXACT).schedule();

        Plan first = firstFound(building, forAnotherDay);
        Plan last = Scheduler.of(SCIP).plan(building, forAnotherDay, EXACT, Monitor.SILENT);

        assertThat(first.method()).isEqualTo(Method.WARM_START);
        // The last quarter is left open.
        assertThat(Schedules.values(first.schedule(), "pump", "on"))
                .startsWith(Arrays.copyOf(Schedules.values(forAnotherDay, "pump", "on"), 24), within(1e-6));
        assertThat(last.method()).isEqualTo(Method.SEARCH);
        assertThat(last.schedule().objective()).isCloseTo(best.objective(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void windowsAndASecondSolverKeepTheBoundTrue(int seed) throws InputException {
        BoundBuilding building = peaked(seed, 160);
        Options options = Options.DEFAULTS.withGap(0.005);
        Schedule plain = plan(building, options.withPlain(true)).schedule();
        Plan quick = plan(building, options);
        assertThat(quick.status()).isEqualTo(Status.OPTIMAL);
        assertThat(quick.schedule().bound()).isLessThanOrEqualTo(plain.objective() + 1e-3);
        assertThat(quick.schedule().objective()).isGreaterThanOrEqualTo(plain.bound() - 1e-3);
    }
}
