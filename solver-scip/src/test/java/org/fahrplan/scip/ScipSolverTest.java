package org.fahrplan.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fahrplan.api.solver.Solver;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.fahrplan.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScipSolverTest extends SolverContract {
    private final ScipSolver solver = new ScipSolver();

    @Override
    protected Solver solver() {
        return solver;
    }

    @Test
    void deactivationEndsASolve() throws InterruptedException {
        Thread deactivation = new Thread(solver::deactivate);
        assertStoppedBy(solver, deactivation::start, () -> false);
        deactivation.join();
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64"})
    void knowsEachPlatformsFiles(String platform) {
        assertThat(JnaBinding.resources(platform)).allMatch(name -> getClass().getResource(name) != null);
    }

    @Test
    void isUnavailableElsewhere() {
        assertThatThrownBy(() -> JnaBinding.unpack("linux-arm"))
                .isInstanceOf(SolverUnavailableException.class)
                .hasMessageContaining("linux-arm");
    }
}
