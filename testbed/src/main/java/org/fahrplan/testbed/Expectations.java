package org.fahrplan.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;

/** What a component's tests expect of a scenario. */
public final class Expectations {
    public static final double NO_SCHEDULE = Double.POSITIVE_INFINITY;

    private static final Workbench BENCH = Workbench.get();

    private Expectations() {}

    /** The replay cannot see a model that is too strict, or a mistake that it shares with the model. A cost that is worked out from the format can. */
    public static void costs(Scenario scenario, double expected) throws InputException {
        costs(BENCH.read(scenario), expected);
    }

    public static void costs(Building building, double expected) {
        for (Plan plan : List.of(BENCH.plan(building, null), BENCH.planPlain(building, null))) {
            assertThat(plan.status()).as(plan.explanation()).isEqualTo(Status.OPTIMAL);
            assertThat(Objects.requireNonNull(plan.schedule()).objective())
                    .as("%s", building.components())
                    .isCloseTo(expected, within(1e-5));
        }
    }

    /** The cost may be {@link #NO_SCHEDULE}. */
    public static void costsOnEverySolver(Scenario scenario, double best) throws InputException {
        Building building = BENCH.read(scenario);
        for (String solver : List.of("scip", "highs", "ojalgo")) {
            Plan plan = BENCH.plan(building, solver);
            assertThat(plan.status())
                    .as("%s: %s", solver, scenario)
                    .isEqualTo(best == NO_SCHEDULE ? Status.INFEASIBLE : Status.OPTIMAL);
            if (best != NO_SCHEDULE) {
                assertThat(Objects.requireNonNull(plan.schedule()).objective())
                        .as("%s: %s", solver, scenario)
                        .isCloseTo(best, within(1e-4));
            }
        }
    }

    /** The rules of a building that the optimum of a slightly easier one breaks. */
    public static List<Violation> misses(Scenario easier, Scenario actual) throws InputException {
        return BENCH.planner().check(BENCH.read(actual), BENCH.optimum(easier)).violations();
    }

    public static void missesOnly(Scenario easier, Scenario actual, String rule, double amount) throws InputException {
        assertThat(misses(easier, actual)).singleElement().satisfies(violation -> {
            assertThat(violation.rule()).isEqualTo(rule);
            assertThat(violation.amount()).isCloseTo(amount, within(1e-6));
        });
    }

    public static void refused(Scenario scenario, String message) {
        assertThatThrownBy(() -> BENCH.read(scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    public static void warned(Scenario scenario, String... parts) throws InputException {
        assertThat(BENCH.read(scenario).warnings()).singleElement().asString().contains(parts);
    }

    /** There is no schedule, and both the explanation and the best effort say why. */
    public static void outOfReach(Scenario scenario, String message) throws InputException {
        Building building = BENCH.read(scenario);
        assertThat(BENCH.plan(building, null).explanation())
                .startsWith("No schedule exists.")
                .contains(message);
        Plan best = BENCH.planner().plan(building, Options.DEFAULTS.withBestEffort(true), Monitor.SILENT);
        assertThat(best.status()).isEqualTo(Status.RELAXED);
        assertThat(best.explanation()).contains(message);
    }
}
