package org.fahrplan.usage;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class UsageTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void heatInTheBuildingIsAnEnergyAtAnyStep() throws InputException {
        Scenario scenario = grid(0.5, "10 10 10 10")
                .with(ROD, "")
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house' maxInitialHeatingEnergy='1'><MinHeatingPowerUsage value='2'/></Usage>");

        // 2 kW for two hours, less the 1 kWh that is there.
        costs(scenario, (2 * 2 - 1) * 10);
    }
}
