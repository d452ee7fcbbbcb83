package org.fahrplan.planner;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.InstalledSolver;
import org.fahrplan.planner.solve.Problems;
import org.fahrplan.planner.solve.SolverChoice;
import org.jspecify.annotations.Nullable;

/**
 * Plans buildings. Any number of threads may use it at once.
 *
 * @param installed the best first; asked again during a plan, since solvers come and go
 * @param broken why further solvers cannot be used
 */
public record Scheduler(
        Supplier<List<InstalledSolver>> installed, Supplier<List<String>> broken, Preferences preferences) {

    /** With solvers from the class path, the best first. */
    public static Scheduler of(Solver... solvers) {
        List<InstalledSolver> installed = Stream.of(solvers)
                .map(solver -> new InstalledSolver(solver, Catalogue.CLASS_PATH))
                .toList();
        return new Scheduler(() -> installed, List::of, Preferences.DEFAULTS);
    }

    /** As {@link org.fahrplan.api.plan.Planner#plan}. The search begins with the earlier schedule, if there is one. */
    public Plan plan(BoundBuilding building, @Nullable Schedule earlier, Options options, Monitor monitor) {
        Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>(building.warnings()));
        warnings.addAll(preferences.problems());
        SolverChoice choice =
                new SolverChoice(installed, broken, options.solver(), preferences.solver(), preferences.parameters());
        Budget budget = new Budget(
                Objects.requireNonNullElse(options.timeLimit(), preferences.seconds()),
                Objects.requireNonNullElse(options.gap(), preferences.gap()),
                new ScaledMonitor(monitor, building.units().factor(PRICE)));
        return new Planning(building, earlier, budget, warnings).run(choice, options);
    }

    /** The program that a plan solves, with its objective in the building's price unit. */
    public static Problem model(BoundBuilding building) {
        Problem inCents = Planning.assemble(building, false).finish();
        double factor = building.units().factor(PRICE);
        List<Problem.Column> columns = inCents.columns().stream()
                .map(column -> Problems.priced(column, column.cost() / factor))
                .toList();
        return new Problem(columns, inCents.rows(), inCents.constant() / factor);
    }
}
