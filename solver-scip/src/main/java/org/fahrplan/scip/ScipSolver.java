package org.fahrplan.scip;

import org.fahrplan.api.solver.NativeInstance;
import org.fahrplan.api.solver.NativeSolver;
import org.fahrplan.api.solver.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** SCIP as a service. It loads nothing before it is used. */
@Component(
        service = Solver.class,
        property = {"name=scip", "service.ranking:Integer=100"})
public final class ScipSolver extends NativeSolver {
    private final ScipBinding binding;

    /** Takes JSCIPOpt where {@code JSCIPOPT_HOME} is set, and else the bundled binding. */
    public ScipSolver() {
        this(ScipBinding.chosenBy(System.getenv("JSCIPOPT_HOME")));
    }

    ScipSolver(ScipBinding binding) {
        this.binding = binding;
    }

    @Deactivate
    void deactivate() {
        stop();
    }

    @Override
    protected NativeInstance instance() {
        return binding.create();
    }

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public String description() {
        return binding.description();
    }
}
