package org.fahrplan.planner.explain;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.fahrplan.api.assembly.Assembly;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.planner.solve.Answer;
import org.fahrplan.planner.solve.Budget;
import org.fahrplan.planner.solve.SolverFailover;

/** What happens after a solver has said that no schedule exists. */
public record InfeasibilityAnalysis(
        BoundBuilding building, Assembly assembly, Problem problem, SolverFailover solvers, Budget budget) {
    /** An explanation is worth a little more time, even if the plan's own is up. */
    private static final double LEAST_SECONDS = 5;

    /** Past this, a slightly smaller explanation is not worth the wait. */
    private static final double MOST_SECONDS_EXPLAINING = 15;

    private static final double GAP = 1e-6;

    /** What the inquiry found. */
    public sealed interface Outcome {}

    /** The solver was wrong: these values break nothing. */
    public record Refuted(Answer answer) implements Outcome {}

    /** No schedule exists, and this is why. */
    public record Explained(String text, List<Conflict> conflicts) implements Outcome {}

    /** The schedule that falls short the least. */
    public record BestEffort(Schedule schedule, String text, List<Conflict> conflicts) implements Outcome {}

    public Outcome explain() {
        ElasticProblem elastic = ElasticProblem.forExplaining(problem, assembly.relaxableRows(), building.horizon());
        Problem least = elastic.leastShortfall();
        Answer answer = solve(solvers, least, MOST_SECONDS_EXPLAINING);
        SolverFailover asked = solvers;
        if (answer.solution().status() == Solution.Status.INFEASIBLE) {
            // With every balance and aim free, that is rare enough to ask someone else.
            SolverFailover others = solvers.without(answer.solver());
            Answer second = solve(others, least, MOST_SECONDS_EXPLAINING);
            if (second.solver() != null) {
                answer = second;
                asked = others;
            }
        }
        if (answer.solution().found()) {
            List<Slack.Used> used = elastic.used(answer.values());
            double[] own = elastic.own(answer.values());
            if (used.isEmpty()) {
                return refuted(own, answer);
            }
            ShortfallText story = new ShortfallText(
                    building,
                    used,
                    Checker.survey(
                                    building,
                                    building.draft(assembly.dataSets(own, building.units())),
                                    units(used)::contains)
                            .standings());
            return new Explained(story.text(), story.conflicts());
        }
        if (answer.solution().status() != Solution.Status.INFEASIBLE) {
            return new Explained("The search for the reason ended early. A higher time limit may find it.", List.of());
        }
        SolverFailover solver = asked;
        return new ContradictingRules(building, assembly, problem, part -> solve(solver, part, LEAST_SECONDS)
                        .solution())
                .find()
                .orElse(new Explained(
                        "Each component's rules can hold, but not its either/or rules with them.", List.of()));
    }

    /** First the least shortfall, then the least cost at that shortfall. */
    public Outcome bestEffort() {
        ElasticProblem elastic = ElasticProblem.forPlanning(problem, assembly.relaxableRows(), building.horizon());
        Answer least = solve(solvers, elastic.leastShortfall(), budget.left() / 2);
        if (!least.solution().found()) {
            Outcome outcome = explain();
            return outcome instanceof Explained explained && least.solution().status() == Solution.Status.INFEASIBLE
                    ? new Explained(
                            explained.text + "\nLeaving demands unserved and targets missed does not mend this.",
                            explained.conflicts)
                    : outcome;
        }
        if (elastic.used(least.values()).isEmpty()) {
            return refuted(elastic.own(least.values()), least);
        }
        Budget rest = new Budget(Math.max(LEAST_SECONDS, budget.left()), budget.gap(), budget.monitor());
        Answer cheapest = solvers.solve(
                elastic.cheapestAsGoodAs(least.values()), least.solution().values(), rest);
        Answer chosen = cheapest.solution().found() ? cheapest : least;
        double[] own = elastic.own(chosen.values());
        List<Slack.Used> used = elastic.used(chosen.values());
        Schedule full = building.schedule(
                Status.RELAXED,
                problem.objective(own) - assembly.regret(own),
                cheapest.solution().bound() - assembly.regret(own),
                String.valueOf(chosen.solver()),
                assembly.dataSets(own, building.units()));
        Checker.Survey survey = Checker.survey(building, full, units(used)::contains);
        RelaxedSchedule.require(building, survey.violations(), used);
        Checker.requireCost(building, full, survey.cost());
        ShortfallText story = new ShortfallText(building, used, survey.standings());
        String doubt = least.solution().status() == Solution.Status.OPTIMAL
                ? ""
                : "\nThe search ended before it had proven that no schedule falls short by less.";
        return new BestEffort(
                building.changed(full, full.objective(), RelaxedSchedule.withShortfall(building, full, used)),
                story.text() + doubt,
                story.conflicts());
    }

    private Refuted refuted(double[] values, Answer by) {
        Solution found =
                Solution.of(Solution.Status.FEASIBLE, values, problem.objective(values), Double.NEGATIVE_INFINITY);
        return new Refuted(new Answer(found, by.solver()));
    }

    private static Set<Integer> units(List<Slack.Used> used) {
        return used.stream().map(item -> item.relaxable().unit()).collect(Collectors.toSet());
    }

    private Answer solve(SolverFailover solver, Problem part, double mostSeconds) {
        double seconds = Math.max(LEAST_SECONDS, Math.min(mostSeconds, budget.left()));
        // Its objective is no cost, so it shows no progress.
        return solver.solve(
                part, List.of(), new Budget(seconds, GAP, () -> budget.monitor().cancelled()));
    }
}
