package org.fahrplan.operation.rolling;

import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.replay.Checker;

/** Runs a building through its whole situation, plan after plan. Any thread may use it. */
public record Simulator(Planner planner) {

    /**
     * How far each plan looks ahead, and how much of it is kept. Both are whole numbers of time units.
     *
     * @param everyHours at most {@code horizonHours}
     */
    public record Rhythm(double horizonHours, double everyHours) {}

    /** The caller's hold on a run. */
    public interface Watcher {
        /** Never cancels and shows nothing. */
        Watcher SILENT = () -> false;

        /** Whether to give up now. */
        boolean cancelled();

        /** Reports the share of the run that is done, from 0 to 1. */
        default void progress(double share) {}
    }

    /**
     * With perfect forecasts. The options hold for each plan.
     *
     * @throws InputException if the rhythm does not fit the building's time units
     * @throws PlanningException if a bundle fails, or the joined schedule does not pass its replay
     */
    public Simulation simulate(Building building, Rhythm rhythm, Options options, Watcher watcher)
            throws InputException {
        RhythmInUnits steps = RhythmInUnits.of(rhythm, building.horizon());
        return new Foresight(new RunRecord(planner, BoundBuilding.of(building), watcher), steps, options).run(building);
    }

    /**
     * Plans on the forecast's series, and carries the plans out on the actual ones, whose
     * state and prices count. Operation cannot stop, so each plan is a best effort.
     *
     * @throws InputException also if the two differ in their time units or components
     */
    public Simulation operate(Building forecast, Building actual, Rhythm rhythm, Options options, Watcher watcher)
            throws InputException {
        RhythmInUnits steps = RhythmInUnits.of(rhythm, forecast.horizon());
        requireAlike(forecast, actual);
        return new Operation(new RunRecord(planner, BoundBuilding.of(actual), watcher), steps, options)
                .run(BoundBuilding.of(forecast), BoundBuilding.of(actual));
    }

    private static void requireAlike(Building forecast, Building actual) throws InputException {
        Horizon expected = forecast.horizon();
        Horizon real = actual.horizon();
        if (expected.units() != real.units()
                || expected.hoursPerUnit() != real.hoursPerUnit()
                || expected.zoned() != real.zoned()
                || !expected.start().isEqual(real.start())) {
            throw new InputException("The actual situation has " + Checker.describe(real) + ", but the forecast has "
                    + Checker.describe(expected) + ". Give both the same time units.");
        }
        if (!forecast.components().equals(actual.components())
                || !forecast.units().equals(actual.units())) {
            throw new InputException("The actual situation and the forecast need the same configuration.");
        }
    }
}
