package org.fahrplan.shiftable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.misses;
import static org.fahrplan.testbed.Expectations.outOfReach;
import static org.fahrplan.testbed.Expectations.refused;
import static org.fahrplan.testbed.Expectations.warned;
import static org.fahrplan.testtools.Scenarios.grid;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ShiftableLoadTest {
    private static final String WASHER =
            "<ShiftableLoad id='washer'><Step durationInHours='1.5' electricPower='2'/></ShiftableLoad>";

    private static final Scenario GRID = Scenario.of(8, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='9'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>30 20 10 40 50 60 70 80</ElectricEnergyPrice></Grid>");

    private final Workbench bench = Workbench.get();

    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aRunWaitsForTheProgrammeUnderWay() throws InputException {
        Scenario scenario = grid(1, "1 10 20 30")
                .with(
                        "<ShiftableLoad id='washer'><Step durationInHours='1.5' electricPower='2'/></ShiftableLoad>",
                        "<ShiftableLoad id='washer' startedAt='2025-01-14T23:30'>"
                                + "<Run earliestStart='2025-01-15T00:00' latestEnd='2025-01-15T04:00'/></ShiftableLoad>");

        // The old programme fills the cheapest hour with 2 kWh; the new one draws 2 kWh and 1 kWh in the next two.
        costs(scenario, 2 * 1 + 2 * 10 + 1 * 20);
    }

    @Test
    void aRunningProgrammeGoesOnAndSettlesItsRun() throws InputException {
        Schedule schedule = bench.optimum(washer("startedAt='2025-01-14T23:45'", "01-14T20:00", "01-15T07:00"));
        assertThat(Schedules.values(schedule, "washer", "electricInputPower"))
                .containsExactly(new double[] {2, 0.5, 0, 0, 0, 0, 0, 0}, within(1e-9));
    }

    @Test
    void aStartBeforeTheWindowServesNoRun() throws InputException {
        // It starts in the cheaper unit, at 00:00.
        assertThat(misses(startingFrom("00:00"), startingFrom("00:30")))
                .extracting(Violation::rule)
                .containsExactlyInAnyOrder(
                        "a start needs a Run whose window holds it", "the Run that must end at 01:00 on 2025-01-15");
    }

    static Stream<Arguments> contradictions() {
        return Stream.of(
                Arguments.of(washer("", "01-15T01:00", "01-15T02:00"), "is shorter than the programme (1.5 h)"),
                Arguments.of(washer("", "01-15T01:10", "01-15T03:00"), "on a time unit's boundary"),
                Arguments.of(
                        washer("startedAt='2025-01-15T01:00'", "01-15T01:00", "01-15T04:00"),
                        "after the situation's start"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("contradictions")
    void isRefused(Scenario scenario, String message) {
        refused(scenario, message);
    }

    @Test
    void aRunOutOfReachIsExplained() throws InputException {
        outOfReach(
                washer("", "01-14T20:00", "01-15T01:00"),
                "\"washer\" is 3.0 kWh short for the run that must end at 01:00");
    }

    @Test
    void stampsFollowTheZoneAcrossAClockChange() throws InputException {
        String berlin = "timeZone='Europe/Berlin'";

        // From midnight to 04:00 are five hours in autumn.
        assertThat(Schedules.values(
                        bench.optimum(washer("", "10-26T04:00", "10-26T06:00").from("2025-10-26T00:00", berlin)),
                        "washer",
                        "start"))
                .containsExactly(0, 0, 0, 0, 0, 1, 0, 0);
    }

    @Test
    void aRunThatIsOverGetsAWarning() throws InputException {
        warned(
                grid(1, "30 20")
                        .with(
                                "<ShiftableLoad id='x'><Step durationInHours='1' electricPower='1'/></ShiftableLoad>",
                                "<ShiftableLoad id='x'><Run earliestStart='2024-01-15T00:00:00' latestEnd='2024-01-15T07:00:00'/></ShiftableLoad>"),
                "\"x\"",
                "nothing is run");
    }

    private static Scenario washer(String attributes, String from, String to) {
        return GRID.with(
                WASHER,
                "<ShiftableLoad id='washer' %s><Run earliestStart='2025-%s' latestEnd='2025-%s'/></ShiftableLoad>"
                        .formatted(attributes, from, to));
    }

    private static Scenario startingFrom(String earliestStart) {
        return grid(0.5, "10 20")
                .with(
                        "<ShiftableLoad id='it'><Step durationInHours='0.5' electricPower='2'/></ShiftableLoad>",
                        "<ShiftableLoad id='it'><Run earliestStart='2025-01-15T" + earliestStart
                                + "' latestEnd='2025-01-15T01:00'/></ShiftableLoad>");
    }
}
