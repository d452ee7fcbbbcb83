package org.fahrplan.operation.rolling;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.follow.Follower;

/** Rolling plans on forecasts, carried out on what really happens. Nothing that has happened is revised. */
record Operation(RunRecord results, RhythmInUnits steps, Options options) {

    Operation {
        options = options.withBestEffort(true);
    }

    Simulation run(BoundBuilding forecast, BoundBuilding actual) throws InputException {
        int total = actual.horizon().units();
        BoundBuilding expected = forecast;
        BoundBuilding real = actual;
        for (int now = 0; ; now += steps.kept()) {
            int ahead = Math.min(steps.ahead(), total - now);
            int kept = Math.min(steps.kept(), total - now);

            BoundBuilding basis = expected.with(real.stateFor(expected));
            Plan plan = results.plan(basis.window(ahead), options);
            if (plan.status() == Status.INFEASIBLE) {
                // Say a plant must run on into a tank that is fuller than expected. It does, and heat is dumped.
                basis = expected;
                plan = results.plan(basis.window(ahead), options);
            }
            Schedule schedule = plan.schedule();
            if (schedule == null || results.cancelled()) {
                return results.failure(plan, now, now + ahead);
            }
            Schedule done = Follower.carryOut(basis.window(kept), real.window(kept), schedule);
            results.keep(done, now, kept);
            if (now + kept == total) {
                return results.close(true);
            }
            expected = basis.after(schedule, kept);
            real = real.after(done, kept);
        }
    }
}
