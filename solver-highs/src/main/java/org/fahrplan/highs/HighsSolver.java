package org.fahrplan.highs;

import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.NativeSolves;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** HiGHS as a service. It loads nothing before it is used. */
@Component(property = {"name=highs", "service.ranking:Integer=50"})
public final class HighsSolver implements Solver {
    private final NativeSolves solves = new NativeSolves(HighsInstance::new);

    /** For the component runtime. */
    public HighsSolver() {}

    @Deactivate
    void deactivate() {
        solves.stop();
    }

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS " + HighsLibrary.VERSION + " through JNA";
    }

    @Override
    public boolean suitsLargeProblems() {
        return true;
    }

    @Override
    public void prepare() {
        solves.prepare();
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        return solves.solve(problem, settings, monitor);
    }
}
