package org.fahrplan.core.solve;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fahrplan.api.plan.Assembly;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.core.check.Checker;
import org.fahrplan.core.model.Site;
import org.jspecify.annotations.Nullable;

/** One plan: assembles the building, has it solved, and replays the schedule. */
public final class Planning {
    private final Site site;
    private final Roster roster;
    private final Budget budget;
    private final Set<String> warnings;

    public Planning(Site site, Roster roster, Budget budget, Set<String> warnings) {
        this.site = site;
        this.roster = roster;
        this.budget = budget;
        this.warnings = warnings;
    }

    public Plan run() {
        Optional<String> obstacle = roster.obstacle();
        if (obstacle.isPresent()) {
            return without(Status.UNSOLVED, null, obstacle.get());
        }
        Assembly assembly = site.assemble();
        Relay relay = new Relay(roster, warnings);
        Answer answer = relay.solve(assembly.finish(), List.of(), budget, inPriceUnit());
        String solver = answer.solver();
        if (solver == null) {
            return without(Status.UNSOLVED, null, "No solver can run. " + relay.reasons());
        }
        return switch (answer.solution().status()) {
            case OPTIMAL, FEASIBLE -> withSchedule(assembly, answer, solver);
            case INFEASIBLE -> without(Status.INFEASIBLE, solver, "No schedule exists.");
            case UNBOUNDED ->
                throw new PlanningException("The cost has no lower limit: a component lacks a bound.", null);
            case UNSOLVED ->
                without(
                        Status.UNSOLVED,
                        solver,
                        budget.monitor().cancelled()
                                ? "Stopped before a schedule was found."
                                : "No schedule was found within " + Units.number(budget.seconds())
                                        + " s. Raise the time limit.");
        };
    }

    private Plan without(Status status, @Nullable String solver, String explanation) {
        return new Plan(status, null, solver, budget.spent(), List.copyOf(warnings), explanation);
    }

    private Plan withSchedule(Assembly assembly, Answer answer, String solver) {
        Solution solution = answer.solution();
        Status status = budget.proves(solution.objective(), solution.bound()) ? Status.OPTIMAL : Status.FEASIBLE;
        double factor = site.units().factor(PRICE);
        Schedule schedule = new Schedule(
                site.horizon(),
                status.word(),
                solution.objective() / factor,
                solution.bound() / factor,
                solver,
                site.units().price(),
                assembly.dataSets(answer.values(), site.units()));
        Checker.require(site, schedule);
        return new Plan(status, schedule, solver, budget.spent(), List.copyOf(warnings), "");
    }

    private Monitor inPriceUnit() {
        double factor = site.units().factor(PRICE);
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return budget.monitor().cancelled();
            }

            @Override
            public void progress(double best, double bound) {
                budget.monitor().progress(best / factor, bound / factor);
            }
        };
    }
}
