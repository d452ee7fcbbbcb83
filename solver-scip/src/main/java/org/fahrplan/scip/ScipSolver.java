package org.fahrplan.scip;

import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.NativeSolves;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** SCIP as a service. It loads nothing before it is used. */
@Component(property = {"name=scip", "service.ranking:Integer=100"})
public final class ScipSolver implements Solver {
    private final Binding binding;
    private final NativeSolves solves;

    /** Takes JSCIPOpt where {@code JSCIPOPT_HOME} is set, and else the bundled binding. */
    public ScipSolver() {
        this(Binding.chosenBy(System.getenv("JSCIPOPT_HOME")));
    }

    ScipSolver(Binding binding) {
        this.binding = binding;
        solves = new NativeSolves(binding::create);
    }

    @Deactivate
    void deactivate() {
        solves.stop();
    }

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public String description() {
        return binding.description();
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
