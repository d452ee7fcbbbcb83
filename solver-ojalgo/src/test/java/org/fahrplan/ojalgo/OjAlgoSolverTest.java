package org.fahrplan.ojalgo;

import static org.assertj.core.api.Assertions.assertThat;

import org.fahrplan.api.solver.Solver;
import org.fahrplan.testkit.SolverContract;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class OjAlgoSolverTest extends SolverContract {
    private final OjAlgoSolver solver = new OjAlgoSolver();

    @Override
    protected Solver solver() {
        return solver;
    }

    @Test
    void deactivationEndsASolve() {
        assertStoppedBy(solver, solver::deactivate, () -> false);
    }

    @AfterAll
    static void leavesNoThreadPool() {
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("ojAlgo"));
    }
}
