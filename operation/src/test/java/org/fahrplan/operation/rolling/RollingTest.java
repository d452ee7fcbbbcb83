package org.fahrplan.operation.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.DoubleStream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.operation.rolling.Simulator.Rhythm;
import org.fahrplan.operation.rolling.Simulator.Watcher;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What one plan leaves to the next, and what happens when a forecast is wrong. */
class RollingTest {
    private final Workbench bench = Workbench.get();
    private final Simulator simulator = new Simulator(bench.planner());

    private static Scenario grid(int units, String prices, String attributes) {
        return Scenario.of(units, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='5'/>",
                        "<Grid id='grid' " + attributes + "><ElectricEnergyPrice>" + prices
                                + "</ElectricEnergyPrice></Grid>");
    }

    /** A pump of 4 kW of heat for 10 ct an hour, and a tank of 8 kWh. */
    private static Scenario house(String demand, String pump, String tank, String levels) {
        int units = demand.split(" ", -1).length;
        return grid(units, "10 ".repeat(units), "")
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house'><MinHeatingPowerUsage>" + demand + "</MinHeatingPowerUsage></Usage>")
                .with(
                        "<HeatPump id='pump' electricPower='1' " + pump + "/>",
                        "<HeatPump id='pump'><CoefficientOfPerformance value='4'/></HeatPump>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='8' maxThermalChargingPower='9'"
                                + " maxThermalDischargingPower='9' " + tank + "/>",
                        "<HeatBuffer id='tank' " + levels + "/>");
    }

    private static Scenario inverter(String demand, String tank, double level) {
        return house(demand, "minElectricPower='0'", tank, "initialThermalEnergyLevel='" + level + "'");
    }

    private Simulation simulate(Scenario scenario, double horizon, double every) throws InputException {
        return simulator.simulate(bench.read(scenario), new Rhythm(horizon, every), Options.DEFAULTS, Watcher.SILENT);
    }

    private Simulation operate(Scenario forecast, Scenario actual, double hours) throws InputException {
        return simulator.operate(
                bench.read(forecast), bench.read(actual), new Rhythm(hours, hours), Options.DEFAULTS, Watcher.SILENT);
    }

    private static double[] values(Simulation run, String id, String dataSet) {
        return Schedules.values(run.plan().schedule(), id, dataSet);
    }

    @Test
    void aWindowsEndNeitherEmptiesTheTankNorAsksForTheFinalLevel() throws InputException {
        String levels = "initialThermalEnergyLevel='4' minFinalThermalEnergyLevel='8'";
        Simulation run = simulate(house("2 ".repeat(23) + "2", "minElectricPower='0'", "", levels), 6, 6);

        double[] level = values(run, "tank", "thermalEnergyLevel");
        assertThat(new double[] {level[5], level[11], level[23]}).containsExactly(new double[] {4, 4, 8}, within(1e-6));
        assertThat(run.plan().schedule().objective()).isCloseTo((48 + 4) * 2.5, within(1e-6));
        assertThat(run.plans()).isEqualTo(4);
    }

    @Test
    void thePeakIsPaidOnceAndInTheLastUnit() throws InputException {
        Scenario scenario = grid(4, "1 1 1 1", "peakPowerPrice='100' peakPowerSoFar='1'")
                .with("<Usage id='u'/>", "<Usage id='u'><ElectricPowerUsage>2 3 1 1</ElectricPowerUsage></Usage>");

        assertThat(values(simulate(scenario, 1, 1), "grid", "financialInput")).containsExactly(2, 3, 1, 201);
    }

    @Test
    void goesBackFromADeadEnd() throws InputException {
        Simulation run = simulate(inverter("0 0 0 0 4 4 4 12 0", "", 0), 1, 1);

        assertThat(run.plan().status()).isEqualTo(Status.FEASIBLE);
        assertThat(values(run, "tank", "thermalEnergyLevel")[6]).isCloseTo(8, within(1e-6));
    }

    @Test
    void namesAConflictOrFallsShortIfAllowedTo() throws InputException {
        Building building = bench.read(inverter("0 0 0 13 0 0", "", 0));
        Rhythm rhythm = new Rhythm(2, 2);

        Plan none = simulator
                .simulate(building, rhythm, Options.DEFAULTS, Watcher.SILENT)
                .plan();
        Simulation best = simulator.simulate(building, rhythm, Options.DEFAULTS.withBestEffort(true), Watcher.SILENT);

        assertThat(none.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(none.conflicts()).extracting(Conflict::time).containsExactly("2025-01-15T03:00:00");
        assertThat(best.plan().status()).isEqualTo(Status.RELAXED);
        assertThat(best.unserved().get("thermal")).isCloseTo(1, within(1e-5));
    }

    @Test
    void runsAreNotPutOffUntilTheyCollide() throws InputException {
        String run = "<Run earliestStart='2025-01-15T00:00:00' latestEnd='2025-01-15T08:00:00'/>";
        Scenario scenario = grid(8, "9 ".repeat(8), "")
                .with(
                        "<ShiftableLoad id='w'><Step durationInHours='2' electricPower='1'/></ShiftableLoad>",
                        "<ShiftableLoad id='w'>" + run.repeat(3) + "</ShiftableLoad>");

        Simulation joined = simulate(scenario, 2, 2);

        assertThat(DoubleStream.of(values(joined, "w", "start")).sum()).isEqualTo(3);
        assertThat(joined.plans()).isEqualTo(4);
    }

    @Test
    void aCarIsNotLeftWithLessRoomThanItsLeastCharge() throws InputException {
        Scenario scenario = grid(4, "-5 9 9 9", "")
                .with(
                        "<ElectricVehicle id='car' maxElectricEnergyLevel='6' minChargingPower='2' maxChargingPower='5'/>",
                        "<ElectricVehicle id='car'><Stay arrival='2025-01-15T00:00:00' departure='2025-01-15T04:00:00'"
                                + " electricEnergyLevel='0' minDepartureEnergyLevel='6'/></ElectricVehicle>");

        Simulation run = simulate(scenario, 1, 1);

        assertThat(values(run, "car", "electricInputPower")[0]).isCloseTo(4, within(1e-6));
        assertThat(run.plans()).isEqualTo(4);
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1, --horizon (1.5 h) must be", "2, 0, --every (0 h) must be", "2, 3, is above --horizon"})
    void refusesARhythmThatDoesNotFit(double horizon, double every, String message) {
        assertThatThrownBy(() -> simulate(inverter("1 1 1 1", "", 0), horizon, every))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesAnActualSituationOfAnotherLength() {
        assertThatThrownBy(() -> operate(inverter("1 1", "", 0), inverter("1 1 1", "", 0), 1))
                .hasMessageContaining("The actual situation has 3 units");
    }

    @Test
    void aStoppedRunHasNoSchedule() throws InputException {
        Building building = bench.read(inverter("1 1", "", 0));

        Plan plan = simulator
                .simulate(building, new Rhythm(1, 1), Options.DEFAULTS, () -> true)
                .plan();

        assertThat(plan.status()).isEqualTo(Status.UNSOLVED);
        assertThat(plan.schedule()).isNull();
    }

    @Test
    void theTankAbsorbsWhatItCanAndTheRestIsCounted() throws InputException {
        Simulation cold = operate(inverter("4 4 4", "", 0), inverter("3 6 4", "", 0), 3);
        Simulation warm = operate(inverter("4 4 4", "", 0), inverter("0 1 0", "", 0), 3);

        assertThat(values(cold, "house", "thermalShortfallPower")).containsExactly(0, 1, 0);
        assertThat(values(cold, "house", "thermalInputPower")).containsExactly(3, 5, 4);
        assertThat(cold.unserved()).isEqualTo(Map.of("thermal", 1.0));
        assertThat(values(warm, "tank", "thermalEnergyLevel")).containsExactly(4, 7, 8);
        assertThat(warm.dumped()).isEqualTo(Map.of("thermal", 3.0));
    }

    @Test
    void operationUsesTheReserveThatPlansKeepClear() throws InputException {
        String reserve = "reserveBelow='2'";
        Scenario actual = inverter("4 6 4 4", reserve, 2);

        // The pump has no power to spare, so the second plan begins inside the reserve and cannot leave it.
        Simulation run = operate(inverter("4 4 4 4", reserve, 2), actual, 2);

        assertThat(values(run, "tank", "thermalEnergyLevel")).containsExactly(new double[] {2, 0, 0, 0}, within(1e-6));
        assertThat(run.plan().status()).isEqualTo(Status.FEASIBLE);
        assertThat(run.plan().warnings()).isEmpty();
        assertThat(bench.planner()
                        .check(bench.read(actual), run.plan().schedule())
                        .violations())
                .isEmpty();
    }

    @Test
    void aReserveCostsOnlyWhatKeepingItCosts() throws InputException {
        assertThat(bench.optimum(inverter("2 2", "reserveBelow='3'", 4)).objective())
                .isCloseTo(3 * 2.5, within(1e-6));
        assertThat(bench.optimum(inverter("4 4", "reserveBelow='3'", 1)).objective())
                .isCloseTo(8 * 2.5, within(1e-6));
        assertThatThrownBy(() -> bench.read(inverter("1", "reserveBelow='5' reserveAbove='4'", 4)))
                .hasMessageContaining("reserveBelow plus reserveAbove (9 kWh) is above");
    }

    @Test
    void aPlantThatMustRunOnIntoAFullTankDumpsHeat() throws InputException {
        String levels = "initialThermalEnergyLevel='0'";
        String pump = "minRunTimeInHours='4'";

        Simulation run = operate(house("4 4 1 1", pump, "", levels), house("0 0 1 1", pump, "", levels), 2);

        assertThat(run.dumped()).isEqualTo(Map.of("thermal", 6.0));
    }
}
