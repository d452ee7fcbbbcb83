package org.fahrplan.scip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.fahrplan.testkit.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
    @CsvSource({"misc/catchctrlc,FALSE", "display/verblevel,5", "limits/nodes,9", "limits/gap,1e-3", "lp/pricing,s"})
    void takesParametersOfEachType(String name, String value) {
        assertThat(solveWith(name, value).status()).isEqualTo(Solution.Status.OPTIMAL);
    }

    @ParameterizedTest
    @CsvSource({"misc/catchctrlc,2", "display/verblevel,9", "limits/nodes,1.5", "limits/gap,NaN", "lp/pricing,z"})
    void namesABadValue(String name, String value) {
        assertThatThrownBy(() -> solveWith(name, value))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(name, value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"linux-x86-64", "linux-aarch64", "darwin-x86-64", "darwin-aarch64", "win32-x86-64"})
    void knowsEachPlatformsFiles(String platform) {
        assertThat(BundledLibrary.resources(platform))
                .allMatch(name -> getClass().getResource(name) != null);
    }

    @Test
    void isUnavailableElsewhere() {
        assertThatThrownBy(() -> BundledLibrary.unpack("linux-arm"))
                .isInstanceOf(SolverUnavailableException.class)
                .hasMessageContaining("linux-arm");
    }

    private Solution solveWith(String name, String value) {
        Settings settings = new Settings(60, 0, List.of(), Map.of(name, value));
        return solver.solve(new Problem(List.of(), List.of(), 0), settings, Monitor.SILENT);
    }
}
