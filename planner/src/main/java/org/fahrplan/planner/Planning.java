package org.fahrplan.planner;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.assembly.Assembly;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Method;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.planner.explain.InfeasibilityAnalysis;
import org.fahrplan.planner.search.SearchStrategy;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.SolverChoice;
import org.fahrplan.planner.solve.SolverFailover;
import org.jspecify.annotations.Nullable;

/** One plan: assembles the building, has it solved, and replays the schedule or explains why there is none. */
record Planning(BoundBuilding building, @Nullable Schedule earlier, Budget budget, Set<String> warnings) {

    Plan run(SolverChoice choice, Options options) {
        Optional<String> obstacle = choice.obstacle();
        if (obstacle.isPresent()) {
            return unsolved(null, obstacle.get());
        }
        return solve(assemble(building, false), new SolverFailover(choice, warnings), options);
    }

    /** Has every component state its sub-model. If it is yielding, firm wishes may be missed. */
    static Assembly assemble(BoundBuilding building, boolean yielding) {
        Assembly assembly = new Assembly(building.horizon(), building.unitsAfter(), building.emissionPrice(), yielding);
        building.devices().forEach(device -> device.model(assembly.add(device.id())));
        return assembly;
    }

    private Plan solve(Assembly assembly, SolverFailover solvers, Options options) {
        Problem problem = assembly.finish();
        Answer answer = options.plain()
                ? solvers.solve(problem, List.of(), budget)
                : new SearchStrategy(building.horizon(), assembly, problem, solvers, budget).solve(earlier);
        String solver = answer.solver();
        if (solver == null) {
            return unsolved(null, "No solver can run. " + solvers.reasons());
        }
        return switch (answer.solution().status()) {
            case OPTIMAL, FEASIBLE -> solved(assembly, answer);
            case INFEASIBLE -> {
                if (assembly.insists()) {
                    yield solve(assemble(building, true), solvers, options);
                }
                yield withoutSchedule(
                        solver, new InfeasibilityAnalysis(building, assembly, problem, solvers, budget), options);
            }
            case UNBOUNDED ->
                throw new PlanningException("The cost has no lower limit: a component lacks a bound.", null);
            case UNSOLVED ->
                unsolved(
                        solver,
                        budget.monitor().cancelled()
                                ? "Stopped before a schedule was found."
                                : "No schedule was found within " + Units.number(budget.seconds())
                                        + " s. Raise the time limit.");
        };
    }

    private Plan withoutSchedule(String solver, InfeasibilityAnalysis analysis, Options options) {
        InfeasibilityAnalysis.Outcome outcome = options.bestEffort() ? analysis.bestEffort() : analysis.explain();
        if (outcome instanceof InfeasibilityAnalysis.Refuted refuted) {
            return solved(
                    analysis.assembly(), despite(solver, refuted.answer(), analysis.problem(), analysis.solvers()));
        }
        if (outcome instanceof InfeasibilityAnalysis.BestEffort best) {
            String text = "No schedule meets every demand and target. " + best.text();
            return plan(
                    Status.RELAXED, best.schedule(), best.schedule().solver(), text, best.conflicts(), Method.PLAIN);
        }
        InfeasibilityAnalysis.Explained why = (InfeasibilityAnalysis.Explained) outcome;
        return plan(Status.INFEASIBLE, null, solver, "No schedule exists. " + why.text(), why.conflicts(), null);
    }

    /** A schedule has turned up that a solver said did not exist. The others, or else that one, improve on it. */
    private Answer despite(String wrong, Answer refuting, Problem problem, SolverFailover solvers) {
        warnings.add("The solver " + wrong + " said that no schedule exists, but one does.");
        Solution found = refuting.solution();
        Answer better = solvers.without(wrong).solve(problem, found.values(), budget);
        if (better.solver() == null) {
            better = solvers.solve(problem, found.values(), budget);
        }
        return better.solution().found() ? better : refuting;
    }

    private Plan solved(Assembly assembly, Answer answer) {
        Solution solution = answer.solution();
        Status status = budget.proves(solution.objective(), solution.bound()) ? Status.OPTIMAL : Status.FEASIBLE;
        double regret = assembly.regret(answer.values());
        Schedule schedule = building.schedule(
                status,
                solution.objective() - regret,
                solution.bound() - regret,
                String.valueOf(answer.solver()),
                assembly.dataSets(answer.values(), building.units()));
        Checker.require(building, schedule);
        return plan(status, schedule, answer.solver(), "", List.of(), answer.method());
    }

    private Plan unsolved(@Nullable String solver, String explanation) {
        return plan(Status.UNSOLVED, null, solver, explanation, List.of(), null);
    }

    private Plan plan(
            Status status,
            @Nullable Schedule schedule,
            @Nullable String solver,
            String explanation,
            List<Conflict> conflicts,
            @Nullable Method method) {
        return new Plan(
                status, schedule, solver, budget.spent(), List.copyOf(warnings), explanation, conflicts, method);
    }
}
