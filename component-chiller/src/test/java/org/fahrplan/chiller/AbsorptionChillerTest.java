package org.fahrplan.chiller;

import static org.fahrplan.testbed.Expectations.costs;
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

class AbsorptionChillerTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aChillerAndADumpDrawOnTheirOwnCircuit() throws InputException {
        Scenario scenario = using(grid(1, "10"), "MinCoolingPowerUsage", "1")
                .with("<HeatingRod id='rod' circuit='hot' minElectricPower='5' maxElectricPower='5'/>", "")
                .with("<AbsorptionChiller id='chiller' circuit='hot' maxCoolingPower='1' efficiency='0.5'/>", "")
                .with("<HeatDump id='dump' circuit='hot' maxThermalPower='9'/>", "<HeatDump id='dump' dumpCost='1'/>");

        // Of the rod's 5 kW, the chiller takes 1 / 0.5 = 2 kW, and 3 kW are dumped.
        costs(scenario, 5 * 10 + 3 * 1);
    }
}
