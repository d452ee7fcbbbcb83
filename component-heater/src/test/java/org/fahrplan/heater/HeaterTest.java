package org.fahrplan.heater;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.grid;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class HeaterTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void runTimesOfVeryManyUnitsAreExact() throws InputException {
        // Beyond 128 units, the model counts starts and stops in a running sum.
        // The first hour pays 200 ct, and the other 129 of the run cost 1 ct each.
        costs(switchedRod("-200 " + "1 ".repeat(131), "minRunTimeInHours='130'", ""), -200 + 129);
        // Every hour on pays 1 ct: one run of 130, or the first and the last hour with 130 between them.
        String paid = "-1 ".repeat(132);
        costs(switchedRod(paid, "maxRunTimeInHours='130'", "maxStarts='1'"), -130);
        costs(switchedRod(paid, "maxRunTimeInHours='1' minOffTimeInHours='130'", ""), -2);
    }

    @Test
    void aRunOfUnknownAgeHasLastedItsMinimum() throws InputException {
        String rules = "minRunTimeInHours='2' maxRunTimeInHours='3' minOffTimeInHours='4'";

        // It may go on for 3 - 2 = 1 hour, or stop at once.
        costs(switchedRod("-1 -1 -1", rules, "isOnAtBegin='true'"), -1);
        costs(switchedRod("1 1 1", rules, "isOnAtBegin='true'"), 0);
    }

    @Test
    void aBurnerHeatsItsOwnCircuit() throws InputException {
        Scenario water = grid(1, "0")
                .with(
                        "<Usage id='house' hotWaterCircuit='water'/>",
                        "<Usage id='house'><HotWaterPowerUsage value='2'/></Usage>");
        costs(
                water.with(
                        "<Burner id='plant' circuit='water' maxThermalPower='2' efficiency='0.5'/>",
                        "<Burner id='plant'>" + FUEL + "</Burner>"),
                2 / 0.5 * 10);
    }

    /** A rod of 1 kW or nothing, whose heat can always be dumped. */
    private static Scenario switchedRod(String prices, String rules, String state) {
        return grid(1, prices)
                .with(
                        "<HeatingRod id='rod' minElectricPower='1' maxElectricPower='1' " + rules + "/>",
                        "<HeatingRod id='rod' " + state + "/>")
                .with("<HeatDump id='dump' maxThermalPower='1'/>", "");
    }
}
