package org.fahrplan.chp;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.warned;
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

class BlockChpTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aPeakBoilerGivesAtLeastItsMinimum() throws InputException {
        Scenario scenario = grid(1, "0")
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house'><MinHeatingPowerUsage value='1'/><MaxHeatingPowerUsage value='3'/></Usage>")
                .with(
                        "<BlockCHP id='chp' maxThermalPower='8' thermalEfficiency='0.5' electricEfficiency='0.25'>"
                                + "<PeakBoiler minThermalPower='2' maxThermalPower='4' efficiency='0.8'/></BlockCHP>",
                        "<BlockCHP id='chp'>" + FUEL + "</BlockCHP>");

        // The engine is too large, so the boiler gives 2 kW where 1 kW would do.
        costs(scenario, 2 / 0.8 * 10);
    }

    @Test
    void itHeatsItsOwnCircuit() throws InputException {
        Scenario water = grid(1, "0")
                .with(
                        "<Usage id='house' hotWaterCircuit='water'/>",
                        "<Usage id='house'><HotWaterPowerUsage value='2'/></Usage>");
        costs(
                water.with(
                        "<BlockCHP id='plant' circuit='water' maxThermalPower='2' thermalEfficiency='0.5' electricEfficiency='0.25'/>",
                        "<BlockCHP id='plant'>" + FUEL + "</BlockCHP>"),
                2 / 0.5 * 10);
    }

    @Test
    void efficienciesAboveOneGetAWarning() throws InputException {
        warned(
                grid(1, "30 20")
                        .with(
                                "<BlockCHP id='x' maxThermalPower='9' thermalEfficiency='0.9' electricEfficiency='0.3'/>",
                                "<BlockCHP id='x'><PrimaryEnergyPrice value='9'/></BlockCHP>"),
                "\"x\"",
                "more than 1");
    }
}
