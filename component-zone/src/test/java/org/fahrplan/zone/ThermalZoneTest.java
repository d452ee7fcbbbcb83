package org.fahrplan.zone;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.outOfReach;
import static org.fahrplan.testtools.Scenarios.grid;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ThermalZoneTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aZoneMayTakeMoreColdThanHeat() throws InputException {
        Scenario scenario = grid(1, "10")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'><CoefficientOfPerformance value='2'/></CoolingPump>")
                .with(
                        "<ThermalZone id='rooms' heatCapacity='0.001' heatLossCoefficient='0.5' maxHeatingPower='1'"
                                + " maxCoolingPower='4'/>",
                        "<ThermalZone id='rooms' initialTemperature='22'><OutdoorTemperature value='30'/>"
                                + "<MinTemperature value='20'/><MaxTemperature value='22'/></ThermalZone>");

        // It settles at once, so it needs (30 - 22) * 0.5 = 4 kW of cold: 2 kW at a COP of 2.
        costs(scenario, 2 * 10);
    }

    @Test
    void aTemperatureOutOfReachIsExplained() throws InputException {
        outOfReach(
                grid(1, "30 20 10 40 50 60 70 80")
                        .with("<HeatingRod id='rod' maxElectricPower='9'/>", "")
                        .with(
                                "<ThermalZone id='rooms' heatCapacity='0.001' heatLossCoefficient='0.2' maxHeatingPower='4'/>",
                                "<ThermalZone id='rooms' initialTemperature='20'><OutdoorTemperature>5 5 -2 5 5 5 5 5</OutdoorTemperature>"
                                        + "<MinTemperature value='20'/><MaxTemperature value='22'/></ThermalZone>"),
                "\"rooms\" is 2.0 K short of MinTemperature at 03:00 on 2025-01-15.\nAt their limits then: ThermalZone \"rooms\" (maxHeatingPower 4 kW).");
    }
}
