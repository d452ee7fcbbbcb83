package org.fahrplan.pv;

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

class PhotovoltaicTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void givesWayToANegativePriceOnlyIfItCanBeCurtailed() throws InputException {
        // The house takes 3 kW, of which the roof can give 2 kW.
        costs(roof(""), 3 * -20 + 1 * 30);
        costs(roof("curtailable='false'"), 1 * -20 + 1 * 30);
    }

    private static Scenario roof(String attributes) {
        return using(grid(1, "-20 30"), "ElectricPowerUsage", "3 3")
                .with(
                        "<Photovoltaic id='roof' " + attributes + "/>",
                        "<Photovoltaic id='roof'><PredictedPower>2 2</PredictedPower></Photovoltaic>");
    }
}
