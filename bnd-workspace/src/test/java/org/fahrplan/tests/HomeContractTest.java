package org.fahrplan.tests;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

/** The further components keep the contract that a vendor's would. */
class HomeContractTest extends ComponentContract {
    private static final Scenario GRID = Scenario.of(8, 0.5)
            .with(
                    "<Grid id='grid' maxSupplyPower='12'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>30 20 35 12 50 -5 25 28</ElectricEnergyPrice></Grid>");

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of();
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(
                GRID.with(
                        "<ElectricVehicle id='car' maxElectricEnergyLevel='30' minChargingPower='3' maxChargingPower='8' chargingEfficiency='0.9'/>",
                        """
                        <ElectricVehicle id='car'>
                          <Stay arrival='2025-01-14T20:00' departure='2025-01-15T01:40' electricEnergyLevel='10' minDepartureEnergyLevel='16'/>
                          <Stay arrival='2025-01-15T01:50' departure='2025-01-15T04:45' electricEnergyLevel='12' minDepartureEnergyLevel='24'/>
                        </ElectricVehicle>"""),
                GRID.with(
                        "<ShiftableLoad id='washer'><Step durationInHours='0.4' electricPower='2'/><Step durationInHours='0.4' electricPower='0.3'/></ShiftableLoad>",
                        """
                        <ShiftableLoad id='washer' startedAt='2025-01-14T23:40'>
                          <Run earliestStart='2025-01-14T22:00' latestEnd='2025-01-15T02:00'/>
                          <Run earliestStart='2025-01-15T00:00' latestEnd='2025-01-15T04:30'/>
                          <Run earliestStart='2025-01-15T00:10' latestEnd='2025-01-15T03:30'/>
                        </ShiftableLoad>"""),
                GRID.with(
                                "<Usage id='house' hotWaterCircuit='water'/>",
                                "<Usage id='house'><HotWaterPowerUsage>0 0 3 0 0 0 4 0</HotWaterPowerUsage></Usage>")
                        .with(
                                "<HeatPump id='pump' electricPower='3' minElectricPower='0.5' minRunTimeInHours='1'/>",
                                "<HeatPump id='pump' startCost='2'><CoefficientOfPerformance value='4'/><CoefficientOfPerformance circuit='water' value='2.5'/>"
                                        + "<CoolingCoefficientOfPerformance value='3'/></HeatPump>")
                        .with(
                                "<ThermalZone id='rooms' heatCapacity='4' heatLossCoefficient='0.3' maxHeatingPower='9' maxCoolingPower='5'/>",
                                "<ThermalZone id='rooms' initialTemperature='20' discomfortCost='40'><OutdoorTemperature value='2'/>"
                                        + "<MinTemperature value='20'/><MaxTemperature value='21'/></ThermalZone>"));
    }
}
