package org.fahrplan.fcchp;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.missesOnly;
import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.house;
import static org.fahrplan.testtools.Scenarios.using;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testbed.Enumeration;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FuelCellTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aWarmUpTakesAtLeastOneUnit() throws InputException {
        Scenario house =
                using(grid(1, "100 100"), "MinHeatingPowerUsage", "2 2").with(ROD, "");

        // The rod heats in the first hour, the cell in the second.
        costs(withCell(house, "", 0, ""), 2 * 100 + 40);
    }

    @Test
    void shutDownsThatOverlapAddUp() throws InputException {
        String draw = "shutDownTimeInHours='5' shutDownElectricPower='1'";
        String state = "lastStartStopChangeInHours='1' earlierStopsInHours='4' maxStarts='0'";

        // The last stop draws in both hours, the one before it for 5 - 4 = 1 more hour.
        costs(withCell(grid(1, "10 100").with(ROD, ""), draw, 1, state), 2 * 10 + 1 * 100);
    }

    @Test
    void itHeatsItsOwnCircuit() throws InputException {
        Scenario water = grid(1, "0")
                .with(
                        "<Usage id='house' hotWaterCircuit='water'/>",
                        "<Usage id='house'><HotWaterPowerUsage value='2'/></Usage>");
        costs(withCell(water, "circuit='water'", 1, "isOnAtBegin='true' lastStartStopChangeInHours='5'"), 2 / 0.5 * 10);
    }

    @Test
    void theGradientIsPerHourNotPerUnit() throws InputException {
        // The heat rises by 2 kW, where 3 kW/h allow 1.5 kW in half an hour.
        missesOnly(cell(4), cell(3), "maxThermalGradientPerHour", 2 - 1.5);
    }

    private static Scenario cell(double gradient) {
        return grid(0.5, "10 20")
                .with("<Usage id='house'/>", "<Usage id='house'><HotWaterPowerUsage>2 4</HotWaterPowerUsage></Usage>")
                .with(
                        "<FuelCellCHP id='it' thermalEfficiency='0.5' electricEfficiency='0.25' minThermalPower='2'"
                                + " maxThermalPower='4' coldStartAfterHours='9' initTimeInHours='0' initThermalPower='2'"
                                + " startUpTimeInHours='0' startUpThermalPower='2' maxThermalGradientPerHour='"
                                + gradient + "'><WarmUp durationInHours='1'/></FuelCellCHP>",
                        "<FuelCellCHP id='it' isOnAtBegin='true' lastStartStopChangeInHours='5'>"
                                + "<PrimaryEnergyPrice value='10'/></FuelCellCHP>");
    }

    /** A fuel cell of 2 kW that produces straight after its warm-up, for 2 / 0.5 * 10 = 40 ct an hour. */
    private static Scenario withCell(Scenario scenario, String attributes, double warmUpHours, String state) {
        return scenario.with(
                "<FuelCellCHP id='cell' thermalEfficiency='0.5' electricEfficiency='0.25' minThermalPower='2'"
                        + " maxThermalPower='2' maxThermalGradientPerHour='1' coldStartAfterHours='9'"
                        + " initTimeInHours='0' initThermalPower='2' startUpTimeInHours='0' startUpThermalPower='2' "
                        + attributes + "><WarmUp durationInHours='" + warmUpHours + "'/></FuelCellCHP>",
                "<FuelCellCHP id='cell' " + state + ">" + FUEL + "</FuelCellCHP>");
    }

    @ParameterizedTest
    @EnumSource
    void findsTheCheapestOfAllSequences(RandomFuelCell.Start start) throws InputException {
        Enumeration.compare(start, dice -> new RandomFuelCell(dice, start));
    }
}
