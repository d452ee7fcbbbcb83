package org.fahrplan.planner.solve;

import java.util.Arrays;
import java.util.Optional;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;

/** Trusts no solver: holds an answer to the problem's bounds, integrality, rows and objective. */
final class Verifier {
    private static final double SOLVER_TOLERANCE = 1e-5;
    private static final double CLEAN_TOLERANCE = 1e-7;
    private static final double POLISH_SECONDS = 10;

    private Verifier() {}

    /**
     * The same solution, with whole numbers exactly whole and every value within its bounds.
     *
     * @throws PlanningException if it must not be used
     */
    static Solution verify(Problem problem, Solution solution, InstalledSolver engine) {
        if (!solution.found()) {
            return Solution.none(solution.status());
        }
        double[] values = solution.toArray();
        require(engine, problem.violation(values, SOLVER_TOLERANCE));
        double objective = problem.objective(values);
        if (!(Math.abs(objective - solution.objective()) <= Budget.rounding(objective))) {
            require(
                    engine,
                    Optional.of(
                            "it states the objective " + solution.objective() + ", but its values cost " + objective));
        }
        if (!(solution.bound() <= objective + Budget.rounding(objective))) {
            require(engine, Optional.of("its bound " + solution.bound() + " is above its own objective " + objective));
        }
        double[] clean = clean(problem, values);
        if (problem.violation(clean, CLEAN_TOLERANCE).isPresent()) {
            // A binary that is almost 0 can let power through a large coefficient. Solve again with it exactly 0.
            Solution polished = engine.solve(
                    Problems.withIntegersAt(problem, clean), Settings.of(POLISH_SECONDS, 0), Monitor.SILENT);
            if (polished.found() && polished.values().size() == clean.length) {
                clean = clean(problem, polished.toArray());
            }
            require(
                    engine,
                    problem.violation(clean, SOLVER_TOLERANCE).map(text -> "with whole numbers rounded, " + text));
        }
        Overpayment.remove(problem, clean);
        double cost = problem.objective(clean);
        return Solution.of(solution.status(), clean, cost, Math.min(cost, solution.bound()));
    }

    private static void require(InstalledSolver engine, Optional<String> flaw) {
        if (flaw.isPresent()) {
            throw new PlanningException(engine + " gave a wrong answer: " + flaw.get() + ".", null);
        }
    }

    private static double[] clean(Problem problem, double[] values) {
        double[] clean = new double[values.length];
        Arrays.setAll(clean, j -> {
            Problem.Column column = problem.columns().get(j);
            double value = column.integer() ? Math.rint(values[j]) : values[j];
            return Math.max(column.lower(), Math.min(column.upper(), value));
        });
        return clean;
    }
}
