package org.fahrplan.core.solve;

import static org.fahrplan.api.component.Quantity.PRICE;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.plan.Assembly;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.fahrplan.core.check.Checker;
import org.fahrplan.core.model.Site;
import org.jspecify.annotations.Nullable;

/** One plan: assembles the building, asks the solvers in turn until one answers, and checks that answer. */
public final class Planning {
    private final Site site;
    private final Settings settings;
    private final Monitor monitor;
    private final List<String> warnings;
    private final long began = System.nanoTime();

    public Planning(Site site, Settings settings, Monitor monitor) {
        this.site = site;
        this.settings = settings;
        this.monitor = monitor;
        this.warnings = new ArrayList<>(site.warnings());
    }

    /** Plans with the first of these solvers that can. */
    public Plan run(List<Engine> engines) {
        Assembly assembly = site.assemble();
        Problem problem = assembly.finish();
        List<String> failures = new ArrayList<>();
        PlanningException fault = null;
        for (Engine engine : engines) {
            try {
                Plan plan = attempt(engine, assembly, problem, failures);
                if (plan != null) {
                    return plan;
                }
            } catch (PlanningException e) {
                fault = e;
                failures.add(String.valueOf(e.getMessage()));
            }
        }
        if (fault != null) {
            throw new PlanningException(String.join("\n", failures), fault.getCause());
        }
        return without(Status.UNSOLVED, null, "No solver can run. " + String.join(" ", failures));
    }

    /** A plan with no schedule. */
    public Plan without(Status status, @Nullable String solver, String explanation) {
        return new Plan(status, null, solver, seconds(), warnings, explanation);
    }

    private @Nullable Plan attempt(Engine engine, Assembly assembly, Problem problem, List<String> failures) {
        String who = "The solver " + engine.name() + " of the bundle " + engine.bundle();
        Solution solution;
        double[] values;
        try {
            Settings left = Settings.of(Math.max(0, settings.seconds() - seconds()), settings.gap());
            solution = engine.solver().solve(problem, left, inPriceUnit());
            values = solution.found() ? Verifier.verify(problem, solution, engine.solver()) : new double[0];
        } catch (SolverUnavailableException e) {
            failures.add("The solver " + engine.name() + " cannot run here: " + e.getMessage());
            return null;
        } catch (Verifier.WrongAnswer e) {
            throw new PlanningException(who + " gave a wrong answer: " + e.getMessage() + ".", e);
        } catch (RuntimeException | LinkageError e) {
            throw new PlanningException(who + " failed: " + e, e);
        }
        failures.forEach(failure -> warnings.add(failure + " The solver " + engine.name() + " took over."));
        return switch (solution.status()) {
            case OPTIMAL, FEASIBLE -> withSchedule(engine, assembly, problem, solution, values);
            case INFEASIBLE -> without(Status.INFEASIBLE, engine.name(), "No schedule exists.");
            case UNBOUNDED ->
                throw new PlanningException("The cost has no lower limit: a component lacks a bound.", null);
            case UNSOLVED ->
                without(
                        Status.UNSOLVED,
                        engine.name(),
                        monitor.cancelled()
                                ? "Stopped before a schedule was found."
                                : "No schedule was found within " + Units.number(settings.seconds())
                                        + " s. Raise the time limit.");
        };
    }

    private Plan withSchedule(Engine engine, Assembly assembly, Problem problem, Solution solution, double[] values) {
        double objective = problem.objective(values);
        double bound = Math.min(objective, solution.bound());
        boolean proven = objective - bound <= settings.gap() * Math.abs(objective) + Verifier.slack(objective);
        Status status = proven ? Status.OPTIMAL : Status.FEASIBLE;
        double factor = site.units().factor(PRICE);
        Schedule schedule = new Schedule(
                site.horizon(),
                status.word(),
                objective / factor,
                bound / factor,
                engine.name(),
                site.units().price(),
                assembly.dataSets(values, site.units()));
        Checker.require(site, schedule);
        return new Plan(status, schedule, engine.name(), seconds(), warnings, "");
    }

    private Monitor inPriceUnit() {
        double factor = site.units().factor(PRICE);
        return new Monitor() {
            @Override
            public boolean cancelled() {
                return monitor.cancelled();
            }

            @Override
            public void progress(double best, double bound) {
                monitor.progress(best / factor, bound / factor);
            }
        };
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
