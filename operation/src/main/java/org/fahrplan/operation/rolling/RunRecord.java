package org.fahrplan.operation.rolling;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;
import org.jspecify.annotations.Nullable;

/** The record of one run: it makes the plans, each from the last as a start, and joins what is kept of them. */
final class RunRecord {
    private final Planner planner;

    private final BoundBuilding building;
    private final Simulator.Watcher watcher;
    private final long began = System.nanoTime();
    private final Map<String, Map<String, Column>> components = new TreeMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> solvers = new LinkedHashSet<>();
    private @Nullable Schedule last;
    private int plans;
    private int unproven;

    /** A data set of the whole time. */
    @SuppressWarnings("ArrayRecordComponent") // It is filled piece by piece, and never compared.
    private record Column(String unit, double[] values) {}

    RunRecord(Planner planner, BoundBuilding building, Simulator.Watcher watcher) {
        this.planner = planner;

        this.building = building;
        this.watcher = watcher;
    }

    boolean cancelled() {
        return watcher.cancelled();
    }

    Plan plan(Building window, Options options) {
        Plan plan = last == null
                ? planner.plan(window, options, watcher::cancelled)
                : planner.replan(window, last, options, watcher::cancelled);
        plans++;
        unproven += plan.status() == Status.FEASIBLE ? 1 : 0;
        warnings.addAll(plan.warnings());
        if (plan.schedule() != null) {
            last = plan.schedule();
        }
        return plan;
    }

    /** Keeps a schedule's first units, as those from this one on. */
    void keep(Schedule schedule, int from, int units) {
        int total = building.horizon().units();
        solvers.add(schedule.solver());
        components.values().forEach(sets -> sets.values()
                .forEach(column -> Arrays.fill(column.values, from, from + units, 0)));
        schedule.components()
                .forEach((id, sets) -> sets.forEach((name, set) -> {
                    Column column = components
                            .computeIfAbsent(id, key -> new TreeMap<>())
                            .computeIfAbsent(name, key -> new Column(set.unit(), new double[total]));
                    System.arraycopy(set.values().toArray(units), 0, column.values, from, units);
                }));
        watcher.progress((double) (from + units) / total);
    }

    /** The end of a run whose plan for these units has no schedule, or that was stopped. */
    Simulation failure(Plan plan, int from, int to) {
        Horizon horizon = building.horizon();
        String begin = horizon.describe(from * horizon.hoursPerUnit());
        if (cancelled()) {
            return without(Status.UNSOLVED, plan, "Stopped at " + begin + ", before the end.", List.of());
        }
        String text = "In the plan from " + begin + " to " + horizon.describe(to * horizon.hoursPerUnit()) + ": ";
        return without(plan.status(), plan, text + plan.explanation(), plan.conflicts());
    }

    private Simulation without(Status status, Plan plan, String text, List<Conflict> conflicts) {
        Plan none = new Plan(status, null, plan.solver(), seconds(), List.copyOf(warnings), text, conflicts);
        return new Simulation(none, plans, Map.of(), Map.of());
    }

    /** Prices the joined schedule by the building's own documents, and checks it against them. */
    Simulation close(boolean mayFallShort) throws InputException {
        Schedule priced = Checker.price(building, joined(Status.FEASIBLE));
        List<Violation> violations = planner.check(building, priced).violations();
        if (!violations.isEmpty() && !mayFallShort) {
            throw new PlanningException(
                    "The joined schedule failed its replay, so it is not used:\n"
                            + violations.get(0).message(),
                    null);
        }
        if (unproven > 0) {
            warnings.add(
                    unproven + " of " + plans + " plans ended at the time limit, before they were proven optimal.");
        }
        Shortfall shortfall = new Shortfall(priced, building.units(), violations);
        Status status = shortfall.any() ? Status.RELAXED : Status.FEASIBLE;
        Schedule schedule = building.changed(joined(status), priced.objective(), priced.components());
        Plan plan = new Plan(
                status,
                schedule,
                schedule.solver(),
                seconds(),
                List.copyOf(warnings),
                shortfall.explanation(),
                shortfall.conflicts());
        return new Simulation(plan, plans, shortfall.unserved(), shortfall.dumped());
    }

    private Schedule joined(Status status) {
        Map<String, Map<String, Schedule.DataSet>> dataSets = new TreeMap<>();
        components.forEach(
                (id, sets) -> sets.forEach((name, column) -> dataSets.computeIfAbsent(id, key -> new TreeMap<>())
                        .put(name, new Schedule.DataSet(column.unit, Series.of(column.values)))));
        return building.schedule(status, Double.NaN, Double.NEGATIVE_INFINITY, String.join(", ", solvers), dataSets);
    }

    private double seconds() {
        return (System.nanoTime() - began) / 1e9;
    }
}
