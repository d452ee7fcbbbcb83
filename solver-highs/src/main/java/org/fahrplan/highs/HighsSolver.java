package org.fahrplan.highs;

import org.fahrplan.api.solver.NativeInstance;
import org.fahrplan.api.solver.NativeSolver;
import org.fahrplan.api.solver.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** HiGHS as a service. It loads nothing before it is used. */
@Component(
        service = Solver.class,
        property = {"name=highs", "service.ranking:Integer=50"})
public final class HighsSolver extends NativeSolver {

    @Deactivate
    void deactivate() {
        stop();
    }

    @Override
    protected NativeInstance instance() {
        return new HighsInstance();
    }

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String description() {
        return "HiGHS " + HighsLibrary.VERSION + " through JNA";
    }
}
