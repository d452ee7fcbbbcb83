package org.fahrplan.operation.compare;

import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Units;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;

/** Sets the optimum beside conventional control. All three runs are judged by the same replay. */
public record Comparer(Planner planner) {

    /** Finds the schedule that is set beside the conventional one. */
    public interface Optimiser {
        /** Plans a building's whole horizon, at once or by rolling plans. */
        Plan plan(BoundBuilding building) throws InputException;
    }

    /**
     * Runs the building under the baseline, and has it optimised as it is and with the baseline's final levels.
     *
     * @throws InputException if the baseline does not apply to the building, or cannot meet its demand
     * @throws NoScheduleException if the optimiser gives no schedule that keeps every rule
     */
    public Comparison compare(BoundBuilding building, Baseline baseline, Optimiser optimiser)
            throws InputException, NoScheduleException {
        Layout layout = Layout.of(building, building.roles(), baseline);
        Comparison.Run conventional = conventional(endingAt(building, id -> 0), layout, baseline);
        double factor = building.units().factor(ENERGY);
        BoundBuilding equalEnd = endingAt(
                building,
                id -> Objects.requireNonNull(conventional.finalLevels().get(id)) * factor);
        Set<String> warnings = new LinkedHashSet<>();
        Comparison.Run optimised = optimised(building, layout, optimiser, warnings);
        Comparison.Run fair = optimised(equalEnd, layout, optimiser, warnings);
        return new Comparison(baseline, conventional, optimised, fair, List.copyOf(warnings));
    }

    /** The building with other final levels, given in kWh by the store's id. */
    private BoundBuilding endingAt(BoundBuilding building, ToDoubleFunction<String> level) throws InputException {
        BoundBuilding changed = building;
        for (Member<Role.Storage> member : Member.of(building.roles(), Role.Storage.class)) {
            String attribute = member.role().store().finalLevelAttribute();
            changed = changed.aimingAt(member.id(), attribute, level.applyAsDouble(member.id()))
                    .orElseThrow(() -> new InputException(building.device(member.id())
                                    .name() + " cannot be compared: it has no attribute " + attribute
                            + " for its final level. Its vendor can name that attribute in Store.Names."));
        }
        return changed;
    }

    private Comparison.Run conventional(BoundBuilding building, Layout layout, Baseline baseline)
            throws InputException {
        Transcript transcript = new Transcript(building, layout, Walk.through(layout, baseline, building.units()));
        Schedule schedule = Checker.price(building, transcript.schedule(baseline));
        return run(building, layout, schedule, replay(building, schedule));
    }

    private Comparison.Run optimised(BoundBuilding building, Layout layout, Optimiser optimiser, Set<String> warnings)
            throws InputException, NoScheduleException {
        Plan plan = optimiser.plan(building);
        warnings.addAll(plan.warnings());
        Schedule schedule = plan.schedule();
        if (schedule == null || plan.status() == Status.RELAXED) {
            throw new NoScheduleException(plan);
        }
        return run(building, layout, schedule, replay(building, schedule));
    }

    private Verdict replay(BoundBuilding building, Schedule schedule) {
        String failure = "The " + schedule.status() + " schedule failed its replay, so nothing is compared: ";
        try {
            Verdict verdict = planner.check(building, schedule);
            if (!verdict.violations().isEmpty()) {
                throw new PlanningException(
                        failure + verdict.violations().get(0).message(), null);
            }
            return verdict;
        } catch (InputException e) {
            throw new PlanningException(failure + e.getMessage(), e);
        }
    }

    private static Comparison.Run run(BoundBuilding building, Layout layout, Schedule schedule, Verdict verdict) {
        Horizon horizon = building.horizon();
        Units units = building.units();
        double supplied = 0;
        for (Member<Role.Connection> grid : layout.grids()) {
            supplied +=
                    values(schedule, grid.id(), grid.role().carrier().output()).sum(horizon.units());
        }
        int starts = 0;
        for (Member<Role.Generator> heater : layout.heaters()) {
            if (heater.role().control() instanceof Role.Switched rules) {
                starts += starts(
                        values(
                                schedule,
                                heater.id(),
                                building.device(heater.id()).switchDataSet()),
                        rules.on(),
                        horizon.units());
            }
        }
        Map<String, Double> levels = new HashMap<>();
        Stream.concat(layout.tank().stream(), layout.batteries().stream())
                .forEach(stock -> levels.put(
                        stock.id(),
                        values(schedule, stock.id(), stock.store().levelDataSet())
                                .at(horizon.units() - 1)));
        double energy = supplied * horizon.hoursPerUnit() * units.factor(POWER) / units.factor(ENERGY);
        return new Comparison.Run(schedule, energy, verdict.co2(), starts, levels);
    }

    private static int starts(Series on, boolean onAtBegin, int units) {
        int starts = 0;
        boolean was = onAtBegin;
        for (int t = 0; t < units; t++) {
            boolean is = on.at(t) > 0.5;
            starts += is && !was ? 1 : 0;
            was = is;
        }
        return starts;
    }

    private static Series values(Schedule schedule, String id, String dataSet) {
        return schedule.dataSet(id, dataSet).map(Schedule.DataSet::values).orElse(Series.ZERO);
    }
}
