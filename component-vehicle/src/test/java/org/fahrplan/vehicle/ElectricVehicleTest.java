package org.fahrplan.vehicle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.missesOnly;
import static org.fahrplan.testbed.Expectations.outOfReach;
import static org.fahrplan.testbed.Expectations.refused;
import static org.fahrplan.testbed.Expectations.warned;
import static org.fahrplan.testtools.Scenarios.grid;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ElectricVehicleTest {
    private static final String CAR = "<ElectricVehicle id='car' maxElectricEnergyLevel='50' maxChargingPower='2'/>";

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
    void aMeasuredLevelReplacesThatOfTheStayUnderWayOnly() throws InputException {
        String stay = "<Stay arrival='2025-01-15T0%d:00' departure='2025-01-15T0%d:00' electricEnergyLevel='1'"
                + " minDepartureEnergyLevel='5'/>";
        Scenario scenario = grid(1, "10 100")
                .with(
                        "<ElectricVehicle id='car' maxElectricEnergyLevel='9' maxChargingPower='9'/>",
                        "<ElectricVehicle id='car' initialElectricEnergyLevel='3'>" + stay.formatted(0, 1)
                                + stay.formatted(1, 2) + "</ElectricVehicle>");

        costs(scenario, (5 - 3) * 10 + (5 - 1) * 100);
    }

    @Test
    void chargingAfterTheHorizonCountsWithItsLosses() throws InputException {
        // Nothing is charged in the horizon, and the two hours after it bring 2 * 2 * 0.5 = 2 kWh.
        missesOnly(leavingWith(2), leavingWith(3), "minDepartureEnergyLevel", 3 - 2);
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
                Arguments.of(car(stay("01-15T00:00Z", "01-15T03:00", 10)), "Set timeZone"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("contradictions")
    void isRefused(Scenario scenario, String message) {
        refused(scenario, message);
    }

    @Test
    void aTargetOutOfReachIsExplained() throws InputException {
        outOfReach(
                car(stay("01-14T19:00", "01-15T07:12", 30)),
                "\"car\" is 6.0 kWh short at its departure at 07:12 on 2025-01-15.\nAt their limits then: ElectricVehicle \"car\" (maxChargingPower 2 kW).");
    }

    @Test
    void stampsFollowTheZoneAcrossAClockChange() throws InputException {
        String berlin = "timeZone='Europe/Berlin'";
        // From midnight to 04:00 are three hours in spring.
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
    }

    @Test
    void aStayThatIsOverGetsAWarning() throws InputException {
        warned(
                grid(1, "30 20")
                        .with(
                                "<ElectricVehicle id='x' maxElectricEnergyLevel='9' maxChargingPower='9'/>",
                                "<ElectricVehicle id='x'><Stay arrival='2024-01-15T00:00:00' departure='2024-01-15T07:00:00' electricEnergyLevel='1' minDepartureEnergyLevel='5'/></ElectricVehicle>"),
                "\"x\"",
                "never charged");
    }

    private static String stay(String arrival, String departure, int target) {
        return "<Stay arrival='2025-%s' departure='2025-%s' electricEnergyLevel='10' minDepartureEnergyLevel='%d'/>"
                .formatted(arrival, departure, target);
    }

    private static Scenario car(String stays) {
        return GRID.with(CAR, "<ElectricVehicle id='car'>" + stays + "</ElectricVehicle>");
    }

    private static Scenario leavingWith(double target) {
        return grid(0.5, "10 20")
                .with(
                        "<ElectricVehicle id='it' maxElectricEnergyLevel='9' maxChargingPower='2' chargingEfficiency='0.5'/>",
                        "<ElectricVehicle id='it'><Stay arrival='2025-01-15T00:00' departure='2025-01-15T03:00'"
                                + " electricEnergyLevel='0' minDepartureEnergyLevel='" + target
                                + "'/></ElectricVehicle>");
    }
}
