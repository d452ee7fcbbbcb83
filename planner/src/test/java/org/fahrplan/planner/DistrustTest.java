package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.planner.ScenarioPlans.EXACT;
import static org.fahrplan.planner.ScenarioPlans.plan;
import static org.fahrplan.planner.ScenarioPlans.read;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The planner takes no solver's word. */
class DistrustTest {
    private static final Scenario HOUSE = Scenario.of(2, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='10'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>10 30</ElectricEnergyPrice></Grid>")
            .with(
                    "<Usage id='house'/>",
                    "<Usage id='house'><MinHeatingPowerUsage value='0'/><MaxHeatingPowerUsage value='6'/><ElectricPowerUsage value='1'/></Usage>")
            .with(
                    "<HeatPump id='pump' electricPower='2'/>",
                    "<HeatPump id='pump'><CoefficientOfPerformance value='3'/></HeatPump>");

    private final Solver honest = ScenarioPlans.SCIP;

    private record Tampered(Solver honest, BiFunction<Problem, Solution, Solution> change) implements Solver {
        @Override
        public String name() {
            return "tampered";
        }

        @Override
        public String description() {
            return "changes an honest answer";
        }

        @Override
        public Solution solve(Problem problem, Settings settings, Monitor monitor) {
            return change.apply(problem, honest.solve(problem, settings, monitor));
        }
    }

    private static Solution setting(Problem problem, Solution solution, String column, double value) {
        double[] values = IntStream.range(0, problem.columns().size())
                .mapToDouble(j -> problem.columns().get(j).name().startsWith(column)
                        ? value
                        : solution.values().get(j))
                .toArray();
        return Solution.of(solution.status(), values, problem.objective(values), Double.NEGATIVE_INFINITY);
    }

    static Stream<Arguments> lies() {
        return Stream.of(
                lie("outside its bounds", (problem, solution) -> setting(problem, solution, "house.heating", 7)),
                lie("not a whole number", (problem, solution) -> setting(problem, solution, "pump.powerOn", 0.5)),
                lie("balance.electric", (problem, solution) -> setting(problem, solution, "grid.supply", 2)),
                lie("NaN", (problem, solution) -> setting(problem, solution, "grid.supply", Double.NaN)),
                lie(
                        "states the objective",
                        (problem, solution) -> new Solution(solution.status(), solution.values(), 1, 1)),
                lie(
                        "above its own objective",
                        (problem, solution) ->
                                new Solution(solution.status(), solution.values(), solution.objective(), 99)));
    }

    private static Arguments lie(String message, BiFunction<Problem, Solution, Solution> change) {
        return Arguments.of(message, change);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("lies")
    void aWrongAnswerIsNeverUsed(String message, BiFunction<Problem, Solution, Solution> change) throws InputException {
        BoundBuilding building = read(HOUSE);
        assertThatThrownBy(() ->
                        plan(building, EXACT.withSolver("tampered").withPlain(true), new Tampered(honest, change)))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("tampered", message);
    }

    @Test
    void aSecondSolverThatFailsIsNamed() throws InputException {
        assumeTrue(Runtime.getRuntime().availableProcessors() > 1);
        Scenario week = new Scenario(
                168,
                1,
                HOUSE.start(),
                "",
                HOUSE.configuration(),
                HOUSE.situation().replace("10 30", "10 30 ".repeat(84)));
        // The first solver waits until the other is through.
        AtomicBoolean asked = new AtomicBoolean();
        Solver patient = new Tampered(honest, (problem, solution) -> {
            // Else the recursion ends the search before a second solver begins.
            if (!asked.getAndSet(true)) {
                return Solution.none(Solution.Status.UNSOLVED);
            }
            Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("fahrplan-rival"))
                    .forEach(thread -> assertDoesNotThrow(() -> thread.join()));
            return solution;
        });
        Plan plan = plan(read(week), EXACT, patient, new Wreck());
        assertThat(plan.schedule().objective()).isCloseTo(84 * 40, within(1e-6));
        assertThat(plan.warnings()).singleElement().asString().contains("wreck", "no rudder", "second solver");
    }

    private record Wreck(String name, String description, boolean suitsLargeProblems) implements Solver {
        Wreck() {
            this("wreck", "always fails", true);
        }

        @Override
        public Solution solve(Problem problem, Settings settings, Monitor monitor) {
            throw new IllegalStateException("no rudder");
        }
    }

    @Test
    void optimalNeedsABoundThatProvesIt() throws InputException {
        Solver unproven = new Tampered(
                honest,
                (problem, solution) ->
                        new Solution(Solution.Status.OPTIMAL, solution.values(), solution.objective(), 20));
        Plan plan = plan(read(HOUSE), EXACT.withSolver("tampered").withPlain(true), unproven);
        assertThat(plan.status()).isEqualTo(Status.FEASIBLE);
        assertThat(plan.schedule().bound()).isEqualTo(20);
    }

    @Test
    void theNextSolverTakesOverFromOneThatCannotLoad() throws InputException {
        Solver unloadable = new Tampered(honest, (problem, solution) -> {
            throw new SolverUnavailableException("no library.", null);
        });
        Plan plan = plan(read(HOUSE), EXACT, unloadable);
        assertThat(plan.schedule().objective()).isCloseTo(40, within(1e-6));
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .contains("tampered cannot run here: no library.", "took over");
        assertThat(plan(read(HOUSE), EXACT.withSolver("tampered"), unloadable).status())
                .isEqualTo(Status.UNSOLVED);
    }
}
