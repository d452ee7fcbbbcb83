package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.planner.ScenarioPlans.EXACT;
import static org.fahrplan.planner.ScenarioPlans.plan;
import static org.fahrplan.planner.ScenarioPlans.read;

import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** No bare "infeasible": what is short, when and by how much; and the best effort. */
class ExplanationTest {
    private static final String GAS = "<PrimaryEnergyPrice value='10'/></Burner>";
    private static final Scenario COLD_NIGHT = heating("5 14 5")
            .with("<Burner id='burner' maxThermalPower='8' efficiency='1'/>", "<Burner id='burner'>" + GAS)
            .with(
                    "<HeatBuffer id='tank' maxThermalEnergyLevel='9' maxThermalChargingPower='9' maxThermalDischargingPower='9'/>",
                    "<HeatBuffer id='tank' initialThermalEnergyLevel='1'/>");

    private static Scenario heating(String demand) {
        return Scenario.of(demand.split(" ").length, 1)
                .from("2025-01-15T00:00:00", "timeZone='Europe/Berlin'")
                .with(
                        "<Usage id='house'/>",
                        "<Usage id='house'><MinHeatingPowerUsage>" + demand + "</MinHeatingPowerUsage></Usage>");
    }

    private static Scenario burning(String demand, String configured, String situated) {
        return heating(demand)
                .with(
                        "<Burner id='burner' maxThermalPower='8' efficiency='1' " + configured + "/>",
                        "<Burner id='burner' " + situated + ">" + GAS);
    }

    private Plan bestEffort(Scenario scenario, String solver) throws InputException {
        return plan(read(scenario), Options.DEFAULTS.withSolver(solver).withBestEffort(true));
    }

    static List<String> solvers() {
        return List.of("scip", "highs", "ojalgo");
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aShortageNamesWhatIsAtItsLimits(String solver) throws InputException {
        Plan plan = plan(read(COLD_NIGHT), EXACT.withSolver(solver));
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.explanation()).isEqualTo("""
                No schedule exists. Heat is 2.0 kW short at 01:00 on 2025-01-15.
                At their limits then: Burner "burner" (maxThermalPower 8 kW), HeatBuffer "tank" (empty).""");
        assertThat(plan.conflicts())
                .containsExactly(new Conflict("heat shortage", "", "2025-01-15T01:00:00+01:00", 2, "kW"));
    }

    static Stream<Arguments> stories() {
        String dark = "<Photovoltaic id='roof'><PredictedPower>0 3</PredictedPower></Photovoltaic>";
        return Stream.of(
                Arguments.of(
                        burning("6 0", "minThermalPower='5' minRunTimeInHours='2'", ""),
                        List.of("Heat is 5.0 kW in surplus at 01:00", "minRunTimeInHours 2 h", "minThermalPower 5 kW")),
                Arguments.of(
                        burning("6 6 6", "minThermalPower='1' maxRunTimeInHours='2'", ""),
                        List.of("Heat is 6.0 kW short at 02:00", "(maxRunTimeInHours 2 h)")),
                Arguments.of(
                        burning("6 6", "minThermalPower='1' minOffTimeInHours='2'", "lastStartStopChangeInHours='1'"),
                        List.of("Heat is 6.0 kW short at 00:00", "(minOffTimeInHours 2 h)")),
                Arguments.of(burning("6", "minThermalPower='1'", "maxStarts='0'"), List.of("(maxStarts 0)")),
                Arguments.of(
                        burning("2", "minThermalPower='7'", ""),
                        List.of("2.0 kW short", "off, with minThermalPower 7 kW")),
                Arguments.of(
                        burning("9 11 10 1", "", ""),
                        List.of("up to 3.0 kW short from 00:00 on 2025-01-15 to 03:00 on 2025-01-15, 6.0 kWh in all")),
                Arguments.of(heating("1"), List.of("No component gives heat.")),
                Arguments.of(
                        Scenario.of(2, 1)
                                .with("<Photovoltaic id='roof' curtailable='false'/>", dark)
                                .with(
                                        "<Grid id='grid' maxSupplyPower='9' maxFeedInPower='1'/>",
                                        "<Grid id='grid'><ElectricEnergyPrice value='1'/></Grid>"),
                        List.of("Electricity is 2.0 kW in surplus at 01:00", "maxFeedInPower 1 kW", "curtailable")),
                Arguments.of(
                        Scenario.of(2, 1)
                                .with(
                                        "<HeatBuffer id='tank' minThermalEnergyLevel='4' maxThermalEnergyLevel='9' thermalLossPerHourFactor='0.5'"
                                                + " maxThermalChargingPower='1' maxThermalDischargingPower='9'/>",
                                        "<HeatBuffer id='tank' initialThermalEnergyLevel='8'/>"),
                        List.of("The rules of HeatBuffer \"tank\" cannot all hold")));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("stories")
    void isTold(Scenario scenario, List<String> parts) throws InputException {
        for (String solver : solvers()) {
            Plan plan = plan(read(scenario), EXACT.withSolver(solver));
            assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
            assertThat(plan.explanation()).contains(parts);
            assertThat(plan.conflicts()).isNotEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void bestEffortFallsShortTheLeastAndIsTheCheapestSuch(String solver) throws InputException {
        Plan plan = bestEffort(COLD_NIGHT, solver);
        assertThat(plan.status()).isEqualTo(Status.RELAXED);
        assertThat(plan.conflicts().stream().mapToDouble(Conflict::amount).sum())
                .isCloseTo(2, within(1e-6));
        Schedule schedule = plan.schedule();
        assertThat(schedule.objective()).isCloseTo(210, within(1e-4));
        double[] served = Schedules.values(schedule, "house", "thermalInputPower");
        double[] missing = Schedules.values(schedule, "house", "thermalShortfallPower");
        assertThat(Series.of(served).plus(Series.of(missing)).toArray(3))
                .containsExactly(new double[] {5, 14, 5}, within(1e-6));
    }

    @Test
    void bestEffortMissesATargetBeforeItLeavesADemandUnserved() throws InputException {
        Scenario scenario = burning("10", "", "")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='9' maxThermalChargingPower='9' maxThermalDischargingPower='9'/>",
                        "<HeatBuffer id='tank' initialThermalEnergyLevel='5' minFinalThermalEnergyLevel='5'/>");
        Plan plan = bestEffort(scenario, "scip");
        assertThat(plan.conflicts())
                .extracting(Conflict::component, Conflict::amount)
                .containsExactly(tuple("tank", 2.0));
        assertThat(Schedules.values(plan.schedule(), "tank", "finalLevelShortfall"))
                .containsExactly(new double[] {2}, within(1e-6));
    }

    @Test
    void bestEffortNeverBreaksAPlantsLimits() throws InputException {
        Scenario forced = burning(
                "0", "minThermalPower='5' minRunTimeInHours='2'", "isOnAtBegin='true' lastStartStopChangeInHours='1'");
        Plan plan = bestEffort(forced, "scip");
        assertThat(plan.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(plan.explanation()).contains("5.0 kW in surplus", "does not mend this");
    }

    @Test
    void bestEffortChangesNothingWhereAScheduleExists() throws InputException {
        Plan plan = bestEffort(burning("3", "", ""), "scip");
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.conflicts()).isEmpty();
    }

    @Test
    void aCarAtFullPowerDoesNotBlameItsSuppliers() throws InputException {
        Scenario scenario = Scenario.of(2, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='30'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
                .with(
                        "<Photovoltaic id='roof' curtailable='false'/>",
                        "<Photovoltaic id='roof'><PredictedPower value='2'/></Photovoltaic>")
                .with(
                        "<ElectricVehicle id='car' maxElectricEnergyLevel='60' maxChargingPower='11'/>",
                        "<ElectricVehicle id='car'><Stay arrival='2025-01-15T00:00:00' departure='2025-01-15T02:00:00'"
                                + " electricEnergyLevel='0' minDepartureEnergyLevel='30'/></ElectricVehicle>");
        assertThat(plan(read(scenario), EXACT).explanation())
                .contains("8.0 kWh short", "maxChargingPower 11 kW")
                .doesNotContain("roof", "grid");
    }

    @Test
    void oneSolversWordIsNotEnough() throws InputException {
        Solver pessimist = new Solver() {
            @Override
            public String name() {
                return "pessimist";
            }

            @Override
            public String description() {
                return "calls everything infeasible";
            }

            @Override
            public Solution solve(Problem problem, Settings settings, Monitor monitor) {
                return Solution.none(Solution.Status.INFEASIBLE);
            }
        };
        Plan plan = plan(read(burning("3 4", "", "")), EXACT.withSolver("pessimist"), pessimist);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.schedule().objective()).isCloseTo(70, within(1e-6));
        assertThat(plan.warnings()).singleElement().asString().contains("pessimist said that no schedule exists");
    }
}
