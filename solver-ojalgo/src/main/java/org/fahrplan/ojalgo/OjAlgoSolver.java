package org.fahrplan.ojalgo;

import java.util.TreeSet;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Search;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/**
 * ojAlgo as a service. We use its simplex method but not its integer solver, which takes any relaxation that fails or
 * is interrupted for infeasible, gives no bound, and searches on a static thread pool.
 */
@Component(property = {"name=ojalgo", "service.ranking:Integer=10"})
public final class OjAlgoSolver implements Solver {
    private volatile boolean closing;

    @Deactivate
    void deactivate() {
        closing = true;
    }

    @Override
    public String name() {
        return "ojalgo";
    }

    @Override
    public String description() {
        return "branch and bound on ojAlgo's simplex method, in pure Java";
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        if (!settings.parameters().isEmpty()) {
            throw new IllegalArgumentException("ojAlgo takes no parameters, but was given "
                    + String.join(", ", new TreeSet<>(settings.parameters().keySet())));
        }
        if (problem.hasCrossedBounds()) {
            return Solution.none(Solution.Status.INFEASIBLE);
        }
        Search search = new Search(settings);
        return search.run(
                () -> new BranchAndBound(problem, settings, search).solve(), monitor, () -> closing, Thread::interrupt);
    }
}
