package org.fahrplan.tests;

import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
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
        cases.addAll(KnownCase.in(KnownCase.SHARED.resolve("paper"), "*"));
        cases.addAll(KnownCase.in(KnownCase.SHARED.resolve("peers"), "evcc-*"));
        cases.addAll(KnownCase.in(KnownCase.SHARED.resolve("days"), "*"));
        cases.addAll(KnownCase.in(KnownCase.SHARED.resolve("downloads"), "*"));
        assumeFalse(cases.isEmpty(), "The cases with real data are not beside the repository.");
        return cases.stream().map(known -> dynamicTest(known.toString(), () -> known.holdsOn(null, 1e-4)));
    }
}
