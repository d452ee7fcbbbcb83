package org.fahrplan.dump;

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

class HeatDumpTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void takesHeatUpToItsLimitWhileThatPays() throws InputException {
        Scenario scenario = grid(0.5, "-20 -1")
                .with(ROD, "")
                .with("<HeatDump id='dump' maxThermalPower='4'/>", "<HeatDump id='dump' dumpCost='2'/>");

        // 4 kW for the first half hour; in the second, dumping costs more than the grid pays.
        costs(scenario, 4 * 0.5 * (-20 + 2));
    }
}
