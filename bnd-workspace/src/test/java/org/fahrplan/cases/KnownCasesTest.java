package org.fahrplan.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Buildings with known optima reach them. */
class KnownCasesTest {
    static final List<String> SOLVERS = List.of("scip", "highs", "ojalgo");

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource
    void small(KnownCase known, String solver) throws InputException {
        known.holdsOn(solver, 1e-4);
    }

    static List<Arguments> small() throws IOException {
        List<Arguments> all = new ArrayList<>();
        for (String kind : List.of("peers", "reports", "rules", "fuel-cell")) {
            for (KnownCase known : KnownCase.in(KnownCase.OWN.resolve(kind), "*")) {
                SOLVERS.forEach(solver -> all.add(Arguments.of(known, solver)));
            }
        }
        return all;
    }

    @TestFactory
    Stream<DynamicTest> realData() throws IOException {
        List<KnownCase> cases = new ArrayList<>();
        cases.addAll(KnownCase.in(Repository.SHARED_CASES.resolve("paper"), "*"));
        cases.addAll(KnownCase.in(Repository.SHARED_CASES.resolve("peers"), "evcc-*"));
        cases.addAll(KnownCase.in(Repository.SHARED_CASES.resolve("days"), "*"));
        cases.addAll(KnownCase.in(Repository.SHARED_CASES.resolve("downloads"), "*"));
        assumeFalse(cases.isEmpty(), "The cases with real data are not beside the repository.");
        return cases.stream().map(known -> dynamicTest(known.toString(), () -> known.holdsOn(null, 1e-4)));
    }

    @ParameterizedTest
    @FieldSource("SOLVERS")
    void theReportedCasesHaveTheAmountsInTheirNames(String solver) throws IOException, InputException {
        assertThat(known("heat-2-kw-*", solver).conflicts())
                .extracting(Conflict::time, Conflict::amount, Conflict::unit)
                .containsExactly(tuple("2024-01-15T01:00:00", 2.0, "kW"));
        Plan level = known("final-level-3-kwh-*", solver);
        assertThat(level.conflicts())
                .extracting(Conflict::component, Conflict::time, Conflict::amount, Conflict::unit)
                .containsExactly(tuple("battery", "2024-01-15T04:00:00", 3.0, "kWh"));
        assertThat(level.explanation())
                .contains("3.0 kWh short of minFinalElectricEnergyLevel", "maxElectricChargingPower 1 kW");
    }

    private static Plan known(String name, String solver) throws IOException, InputException {
        Workbench bench = Workbench.get();
        return bench.plan(
                bench.planner()
                        .read(KnownCase.in(KnownCase.OWN.resolve("reports"), name)
                                .get(0)
                                .documents()),
                solver);
    }
}
