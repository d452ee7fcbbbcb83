package org.fahrplan.heatpump;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HeatPumpTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void theCopIsFlatOutsideItsPoints() throws InputException {
        Scenario scenario = using(grid(1, "1 10 100"), "MinHeatingPowerUsage", "12 12 12")
                .with(
                        "<HeatPump id='pump' minElectricPower='0' electricPower='9'>"
                                + "<CopPoint temperature='0' cop='2'/><CopPoint temperature='10' cop='4'/></HeatPump>",
                        "<HeatPump id='pump'><OutdoorTemperature>-5 5 20</OutdoorTemperature></HeatPump>");

        // The COP is 2, 3 and 4, so 12 kW of heat take 6, 4 and 3 kW.
        costs(scenario, 6 * 1 + 4 * 10 + 3 * 100);
    }

    @Test
    void aPumpHeatsTheRoomsOnTheirOwnCircuit() throws InputException {
        Scenario scenario = grid(1, "10")
                .with(ROD, "")
                .with("<HeatingRod id='spare' circuit='floor' maxElectricPower='9'/>", "")
                .with(
                        "<HeatPump id='pump' circuit='floor' minElectricPower='0' electricPower='9'/>",
                        "<HeatPump id='pump'><CoefficientOfPerformance value='4'/></HeatPump>")
                .with(
                        "<Usage id='house' circuit='floor' hotWaterCircuit='main'/>",
                        "<Usage id='house'><MinHeatingPowerUsage value='8'/><HotWaterPowerUsage value='1'/></Usage>")
                .with(
                        "<ThermalZone id='rooms' circuit='floor' heatCapacity='0.001' heatLossCoefficient='0.5'"
                                + " maxHeatingPower='9'/>",
                        "<ThermalZone id='rooms' initialTemperature='20'><OutdoorTemperature value='12'/>"
                                + "<MinTemperature value='20'/><MaxTemperature value='22'/></ThermalZone>");

        // The pump gives 8 kW and the zone's (20 - 12) * 0.5 = 4 kW; only the rod reaches the hot water.
        costs(scenario, ((8 + 4) / 4.0 + 1) * 10);
    }
}
