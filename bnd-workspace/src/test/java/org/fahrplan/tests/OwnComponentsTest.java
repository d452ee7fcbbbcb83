package org.fahrplan.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** The bundled components keep the contract that vendors' components do. */
class OwnComponentsTest extends ComponentContract {
    private static final String GAS = "<PrimaryEnergyPrice value='10'/>";
    private static final String PRICES = "30 10 190 190 -60 20 190 30";
    private static final String NEEDS =
            "<ElectricPowerUsage value='2'/><MinHeatingPowerUsage>2 1 3 2 1 2 3 2</MinHeatingPowerUsage>";
    private static final String STORE =
            " maxThermalEnergyLevel='5' maxThermalChargingPower='3' maxThermalDischargingPower='3'/>";

    private static final Scenario COLD_CELL = cell(PRICES, "", "lastStartStopChangeInHours='9' startCost='1'");
    private static final Scenario RESTARTED_CELL = cell(
            "-200 0 300 300 -200 -200 -200 -200",
            "maxRunTimeInHours='3'",
            "isOnAtBegin='true' lastStartStopChangeInHours='3' lastOffTimeInHours='1'");

    private final Workbench bench = Workbench.get();

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of();
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(COLD_CELL, RESTARTED_CELL, heatPump("maxStarts='1'"), block());
    }

    @Test
    void theScenariosHoldEveryBundledComponent() {
        String all = scenarios().toString() + new HomeContractTest().scenarios();
        assertThat(bench.planner().inventory().components()).isNotEmpty().allSatisfy(component -> assertThat(all)
                .contains("<" + component.element() + " "));
    }

    @Test
    void aCutFallsInMidWarmUp() throws InputException {
        Schedule schedule = bench.optimum(COLD_CELL);
        assertThat(Schedules.values(schedule, "cell", "electricInputPower"))
                .startsWith(new double[] {0.3, 0.3}, within(1e-6));
    }

    @Test
    void aCutFallsInOverlappingShutDowns() throws InputException {
        double[] draw = Schedules.values(bench.optimum(RESTARTED_CELL), "cell", "electricInputPower");
        // The stops at -4, 0 and 4 h each draw 0.1 kW for 7 h. The warm-ups at 1 and 7 h add 0.3 kW.
        assertThat(draw).containsExactly(new double[] {0.2, 0.5, 0.2, 0.1, 0.2, 0.2, 0.2, 0.4}, within(1e-6));
    }

    @Test
    void theStartsRunOut() throws InputException {
        Schedule schedule = bench.optimum(heatPump("maxStarts='1'"));
        assertThat(schedule.objective())
                .isGreaterThan(bench.optimum(heatPump("")).objective() + 1);
    }

    @Test
    void aPeakIsPaidOnlyOnce() throws InputException {
        Scenario peaky = Scenario.of(2, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='20'/>",
                        "<Grid id='grid' peakPowerPrice='9'><ElectricEnergyPrice value='10'/></Grid>")
                .with("<Usage id='use'/>", "<Usage id='use'><ElectricPowerUsage>5 6</ElectricPowerUsage></Usage>");
        Building rest = bench.read(peaky).after(bench.optimum(peaky), 1);
        assertThat(bench.plan(rest, null).schedule().objective()).isCloseTo(6 * 10 + (6 - 5) * 9, within(1e-6));
    }

    private static Scenario house(String prices, String stored, String moreNeeds) {
        return Scenario.of(8, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='20' maxFeedInPower='5'/>",
                        "<Grid id='grid' peakPowerPrice='9' peakPowerSoFar='1'><ElectricEnergyPrice>" + prices
                                + "</ElectricEnergyPrice></Grid>")
                .with(
                        "<Burner id='burner' maxThermalPower='9' efficiency='0.9'/>",
                        "<Burner id='burner'>" + GAS + "</Burner>")
                .with("<Usage id='use'/>", "<Usage id='use' " + stored + ">" + NEEDS + moreNeeds + "</Usage>");
    }

    private static Scenario cell(String prices, String limits, String state) {
        String cell = """
                <FuelCellCHP id='cell' thermalEfficiency='0.5' electricEfficiency='0.38' minThermalPower='0.5'
                    maxThermalPower='1.5' maxThermalGradientPerHour='0.6' coldStartAfterHours='4'
                    warmUpElectricPower='0.3' initTimeInHours='0.1' initThermalPower='0.3' startUpTimeInHours='0.5'
                    startUpThermalPower='0.6' shutDownTimeInHours='7' shutDownElectricPower='0.1' %s>
                  <WarmUp upToOffTimeInHours='2' durationInHours='1'/><WarmUp durationInHours='2'/>
                </FuelCellCHP>""";
        return house(prices, "", "")
                .with(cell.formatted(limits), "<FuelCellCHP id='cell' " + state + ">" + GAS + "</FuelCellCHP>");
    }

    private static Scenario heatPump(String limits) {
        return house("10 10 190 190 -60 20 190 30", "", "")
                .with(
                        "<HeatPump id='pump' electricPower='1' minRunTimeInHours='2'/>",
                        "<HeatPump id='pump' " + limits + "><CoefficientOfPerformance value='3'/></HeatPump>")
                .with("<HeatBuffer id='tank'" + STORE, "<HeatBuffer id='tank' initialThermalEnergyLevel='1'/>")
                .with("<Photovoltaic id='roof'/>", "<Photovoltaic id='roof'><PredictedPower value='1'/></Photovoltaic>")
                .with(
                        "<Battery id='battery' maxElectricEnergyLevel='4' maxElectricChargingPower='2'"
                                + " maxElectricDischargingPower='2'/>",
                        "<Battery id='battery' initialElectricEnergyLevel='1' finalEnergyValue='20'/>");
    }

    private static Scenario block() {
        return house(PRICES, "maxInitialHeatingEnergy='3'", "<MinCoolingPowerUsage value='1'/>")
                .with(
                        "<BlockCHP id='engine' maxThermalPower='3' thermalEfficiency='0.5' electricEfficiency='0.3'"
                                + " minOffTimeInHours='3'/>",
                        "<BlockCHP id='engine'>" + GAS + "</BlockCHP>")
                .with("<HeatingRod id='rod' maxElectricPower='2' maxRunTimeInHours='1'/>", "")
                .with("<HeatDump id='dump' maxThermalPower='1'/>", "")
                .with("<AbsorptionChiller id='absorber' maxCoolingPower='2' efficiency='0.7'/>", "")
                .with(
                        "<CoolingPump id='chiller' electricPower='1'/>",
                        "<CoolingPump id='chiller'><CoefficientOfPerformance value='3'/></CoolingPump>")
                .with("<ColdBuffer id='ice'" + STORE, "<ColdBuffer id='ice' initialThermalEnergyLevel='1'/>");
    }
}
