package org.fahrplan.operation.rolling;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.follow.Follower;

/** Rolling plans on forecasts, carried out on what really happens. Nothing that has happened is revised. */
final class Operation {

    private final RunRecord journal;
    private final RhythmInUnits windows;
    private final Options options;

    Operation(RunRecord journal, RhythmInUnits windows, Options options) {

        this.journal = journal;
        this.windows = windows;
        this.options = options.withBestEffort(true);
    }

    Simulation run(BoundBuilding forecast, BoundBuilding actual) throws InputException {
        int total = actual.horizon().units();
        BoundBuilding expected = forecast;
        BoundBuilding real = actual;
        for (int now = 0; ; now += windows.kept()) {
            int ahead = Math.min(windows.ahead(), total - now);
            int kept = Math.min(windows.kept(), total - now);

            BoundBuilding basis = expected.with(real.stateFor(expected));
            Plan plan = journal.plan(basis.window(ahead), options);
            if (plan.status() == Status.INFEASIBLE) {
                // Say a plant must run on into a tank that is fuller than expected. It does, and heat is dumped.
                basis = expected;
                plan = journal.plan(basis.window(ahead), options);
            }
            Schedule schedule = plan.schedule();
            if (schedule == null || journal.cancelled()) {
                return journal.failure(plan, now, now + ahead);
            }
            Schedule done = Follower.carryOut(basis.window(kept), real.window(kept), schedule);
            journal.keep(done, now, kept);
            if (now + kept == total) {
                return journal.close(true);
            }
            expected = basis.after(schedule, kept);
            real = real.after(done, kept);
        }
    }
}
