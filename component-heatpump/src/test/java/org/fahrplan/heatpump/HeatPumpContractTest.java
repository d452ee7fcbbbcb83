package org.fahrplan.heatpump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.house;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

class HeatPumpContractTest extends ComponentContract {
    private static final String STORE =
            " maxThermalEnergyLevel='5' maxThermalChargingPower='3' maxThermalDischargingPower='3'/>";

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new HeatPump(), new CoolingPump());
    }

    @Override
    protected List<Scenario> scenarios() {
        Scenario grid = Scenario.of(8, 0.5)
                .with(
                        "<Grid id='grid' maxSupplyPower='12'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>30 20 35 12 50 -5 25 28</ElectricEnergyPrice></Grid>");
        Scenario threeModes = grid.with(
                        "<Usage id='house' hotWaterCircuit='water'/>",
                        "<Usage id='house'><HotWaterPowerUsage>0 0 3 0 0 0 4 0</HotWaterPowerUsage></Usage>")
                .with(
                        "<HeatPump id='pump' electricPower='3' minElectricPower='0.5' minRunTimeInHours='1'/>",
                        "<HeatPump id='pump' startCost='2'><CoefficientOfPerformance value='4'/><CoefficientOfPerformance circuit='water' value='2.5'/>"
                                + "<CoolingCoefficientOfPerformance value='3'/></HeatPump>")
                .with(
                        "<ThermalZone id='rooms' heatCapacity='4' heatLossCoefficient='0.3' maxHeatingPower='9' maxCoolingPower='5'/>",
                        "<ThermalZone id='rooms' initialTemperature='20' discomfortCost='40'><OutdoorTemperature value='2'/>"
                                + "<MinTemperature value='20'/><MaxTemperature value='21'/></ThermalZone>");
        Scenario cooled = using(grid(1, "10 90 10 10 90 90"), "MinCoolingPowerUsage", "2 2 2 2 2 2")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0.8' electricPower='1.2' minOffTimeInHours='2'><CopPoint temperature='20' cop='5'/><CopPoint temperature='35' cop='3'/></CoolingPump>",
                        "<CoolingPump id='pump'><OutdoorTemperature>18 22 28 33 38 30</OutdoorTemperature></CoolingPump>")
                .with("<ColdBuffer id='ice'" + STORE, "<ColdBuffer id='ice' initialThermalEnergyLevel='1'/>");
        return List.of(heatPump("maxStarts='1'"), threeModes, cooled);
    }

    @Test
    void theStartsRunOut() throws InputException {
        Workbench bench = Workbench.get();
        Schedule schedule = bench.optimum(heatPump("maxStarts='1'"));
        assertThat(schedule.objective())
                .isGreaterThan(bench.optimum(heatPump("")).objective() + 1);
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
}
