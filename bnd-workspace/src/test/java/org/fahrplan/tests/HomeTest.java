package org.fahrplan.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The car, shiftable loads, the zone and circuits: errors, explanations and clock changes. */
class HomeTest {
    private static final String CAR = "<ElectricVehicle id='car' maxElectricEnergyLevel='50' maxChargingPower='2'/>";
    private static final String WASHER =
            "<ShiftableLoad id='washer'><Step durationInHours='1.5' electricPower='2'/></ShiftableLoad>";
    private static final Scenario GRID = Scenario.of(8, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='9'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>30 20 10 40 50 60 70 80</ElectricEnergyPrice></Grid>");

    private final Workbench bench = Workbench.get();

    private static String stay(String arrival, String departure, int target) {
        return "<Stay arrival='2025-%s' departure='2025-%s' electricEnergyLevel='10' minDepartureEnergyLevel='%d'/>"
                .formatted(arrival, departure, target);
    }

    private static Scenario car(String stays) {
        return GRID.with(CAR, "<ElectricVehicle id='car'>" + stays + "</ElectricVehicle>");
    }

    private static Scenario washer(String attributes, String from, String to) {
        return GRID.with(
                WASHER,
                "<ShiftableLoad id='washer' %s><Run earliestStart='2025-%s' latestEnd='2025-%s'/></ShiftableLoad>"
                        .formatted(attributes, from, to));
    }

    static Stream<Arguments> contradictions() {
        return Stream.of(
                Arguments.of(
                        car(stay("01-15T00:00", "01-15T03:00", 10) + stay("01-15T02:00", "01-15T05:00", 10)),
                        "stays overlap"),
                Arguments.of(car(stay("01-15T03:00", "01-15T02:00", 10)), "is not after its arrival"),
                Arguments.of(
                        car(stay("01-15T00:00", "01-15T03:00", 60)),
                        "minDepartureEnergyLevel (60 kWh) is above maxElectricEnergyLevel"),
                Arguments.of(car(stay("01-15T00:00Z", "01-15T03:00", 10)), "Set timeZone"),
                Arguments.of(washer("", "01-15T01:00", "01-15T02:00"), "is shorter than the programme (1.5 h)"),
                Arguments.of(washer("", "01-15T01:10", "01-15T03:00"), "on a time unit's boundary"),
                Arguments.of(
                        washer("startedAt='2025-01-15T01:00'", "01-15T01:00", "01-15T04:00"),
                        "after the situation's start"),
                Arguments.of(
                        GRID.with("<Usage id='house' hotWaterCircuit='water'/>", "")
                                .with("<HeatingRod id='rod' maxElectricPower='1' circuit='water'/>", "")
                                .with("<HeatDump id='dump' maxThermalPower='1' circuit='watre'/>", ""),
                        "configuration.xml:5: HeatDump \"dump\": circuit=\"watre\" names a circuit that no other component is on, so it is"
                                + " probably misspelt. Did you mean water?"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("contradictions")
    void isRefused(Scenario scenario, String message) {
        assertThatThrownBy(() -> bench.read(scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    static Stream<Arguments> outOfReach() {
        return Stream.of(
                Arguments.of(
                        car(stay("01-14T19:00", "01-15T07:12", 30)),
                        "\"car\" is 6.0 kWh short at its departure at 07:12 on 2025-01-15.\nAt their limits then: ElectricVehicle \"car\" (maxChargingPower 2 kW)."),
                Arguments.of(
                        washer("", "01-14T20:00", "01-15T01:00"),
                        "\"washer\" is 3.0 kWh short for the run that must end at 01:00"),
                Arguments.of(
                        GRID.with("<HeatingRod id='rod' maxElectricPower='9'/>", "")
                                .with(
                                        "<ThermalZone id='rooms' heatCapacity='0.001' heatLossCoefficient='0.2' maxHeatingPower='4'/>",
                                        "<ThermalZone id='rooms' initialTemperature='20'><OutdoorTemperature>5 5 -2 5 5 5 5 5</OutdoorTemperature>"
                                                + "<MinTemperature value='20'/><MaxTemperature value='22'/></ThermalZone>"),
                        "\"rooms\" is 2.0 K short of MinTemperature at 03:00 on 2025-01-15.\nAt their limits then: ThermalZone \"rooms\" (maxHeatingPower 4 kW)."));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("outOfReach")
    void isExplainedAndPlannedWithBestEffort(Scenario scenario, String message) throws InputException {
        Building building = bench.read(scenario);
        assertThat(bench.plan(building, null).explanation())
                .startsWith("No schedule exists.")
                .contains(message);
        Plan best = bench.planner().plan(building, Options.DEFAULTS.withBestEffort(true), Monitor.SILENT);
        assertThat(best.status()).isEqualTo(Status.RELAXED);
        assertThat(best.explanation()).contains(message);
    }

    @Test
    void aRunningProgrammeGoesOnAndSettlesItsRun() throws InputException {
        Schedule schedule = bench.optimum(washer("startedAt='2025-01-14T23:45'", "01-14T20:00", "01-15T07:00"));
        assertThat(Schedules.values(schedule, "washer", "electricInputPower"))
                .containsExactly(new double[] {2, 0.5, 0, 0, 0, 0, 0, 0}, within(1e-9));
    }

    @Test
    void stampsFollowTheZoneAcrossAClockChange() throws InputException {
        String berlin = "timeZone='Europe/Berlin'";
        // From midnight to 04:00 are three hours in spring, and five in autumn.
        assertThat(bench.optimum(car(stay("03-30T00:00", "03-30T04:00", 16)).from("2025-03-30T00:00", berlin))
                        .objective())
                .isCloseTo(120, within(1e-6));
        assertThat(bench.plan(
                                bench.read(car(stay("03-30T00:00", "03-30T04:00", 18))
                                        .from("2025-03-30T00:00", berlin)),
                                null)
                        .conflicts())
                .containsExactly(new Conflict(
                        "ElectricVehicle \"car\" short at its departure",
                        "car",
                        "2025-03-30T04:00:00+02:00",
                        2,
                        "kWh"));
        assertThat(Schedules.values(
                        bench.optimum(washer("", "10-26T04:00", "10-26T06:00").from("2025-10-26T00:00", berlin)),
                        "washer",
                        "start"))
                .containsExactly(0, 0, 0, 0, 0, 1, 0, 0);
    }
}
