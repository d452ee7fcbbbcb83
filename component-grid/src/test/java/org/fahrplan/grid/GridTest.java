package org.fahrplan.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.warned;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class GridTest {
    private final Workbench bench = Workbench.get();

    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void theLowerOfTheTwoFeedInLimitsHolds() throws InputException {
        Scenario scenario = Scenario.of(2, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='9' maxFeedInPower='3'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/><ElectricEnergyRefund value='8'/>"
                                + "<FeedInPowerLimit>4 1</FeedInPowerLimit></Grid>")
                .with(
                        "<Photovoltaic id='roof'/>",
                        "<Photovoltaic id='roof'><PredictedPower value='5'/></Photovoltaic>");

        // Of 5 kW, first 3 kW and then 1 kW are sold.
        costs(scenario, -(3 + 1) * 8);
    }

    @Test
    void aPeakThatIsPaidForOutlastsAQuietHour() throws InputException {
        Scenario scenario = using(Scenario.of(2, 1), "ElectricPowerUsage", "1 5")
                .with(
                        "<Grid id='grid' maxSupplyPower='9'/>",
                        "<Grid id='grid' peakPowerPrice='100' peakPowerSoFar='4'><ElectricEnergyPrice value='1'/></Grid>");

        // The second hour pays for 5 kWh, and for the 1 kW above the old peak.
        costs(bench.read(scenario).after(bench.optimum(scenario), 1), 5 + (5 - 4) * 100);
    }

    @Test
    void aPeakIsPaidOnlyOnce() throws InputException {
        Scenario peaky = Scenario.of(2, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='20'/>",
                        "<Grid id='grid' peakPowerPrice='9'><ElectricEnergyPrice value='10'/></Grid>")
                .with("<Usage id='use'/>", "<Usage id='use'><ElectricPowerUsage>5 6</ElectricPowerUsage></Usage>");
        Building rest = bench.read(peaky).after(bench.optimum(peaky), 1);
        assertThat(bench.plan(rest, null).schedule().objective()).isCloseTo(6 * 10 + (6 - 5) * 9, within(1e-6));
    }

    @Test
    void aRefundThatCannotBeEarnedGetsAWarning() throws InputException {
        warned(
                grid(1, "30 20")
                        .with(
                                "<Grid id='x' maxSupplyPower='9'/>",
                                "<Grid id='x'><ElectricEnergyPrice value='30'/><ElectricEnergyRefund>0 8</ElectricEnergyRefund></Grid>"),
                "\"x\"",
                "nothing is fed in");
    }
}
