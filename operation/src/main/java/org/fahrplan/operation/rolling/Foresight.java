package org.fahrplan.operation.rolling;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;

/** Rolling plans with perfect forecasts. A plan that has led into a dead end is made again, with a longer view. */
final class Foresight {
    /** How far to go back, in time units, if that is more than the last piece. Longer plans take too long. */
    private static final int FURTHEST_BACK = 400;

    private final RunRecord results;
    private final RhythmInUnits steps;
    private final Options options;

    /** Where the kept pieces began that may still be revised, the latest first, and then where the next begins. */
    private final List<Mark> marks = new ArrayList<>();

    /** A moment, and the building on the rest of the time. */
    private record Mark(int unit, Building rest) {}

    Foresight(RunRecord results, RhythmInUnits steps, Options options) {
        this.results = results;
        this.steps = steps;
        this.options = options;
    }

    Simulation run(Building building) throws InputException {
        int total = building.horizon().units();
        marks.add(new Mark(0, building));
        while (true) {
            int now = marks.get(0).unit;
            int end = Math.min(total, now + steps.ahead());
            int back = 0;
            Plan plan = plan(back, end, false);
            while (plan.status() == Status.INFEASIBLE && back < marks.size() - 1) {
                back = Math.min(marks.size() - 1, Math.max(1, 2 * back));
                plan = plan(back, end, false);
            }
            if (plan.status() == Status.INFEASIBLE && options.bestEffort()) {
                plan = plan(back, end, true);
            }
            Mark from = marks.get(back);
            Schedule schedule = plan.schedule();
            if (schedule == null || results.cancelled()) {
                return results.failure(plan, from.unit, end);
            }
            // A plan that sees the real end leaves nothing to learn.
            int next = end == total ? total : now + steps.kept();
            results.keep(schedule, from.unit, next - from.unit);
            if (next == total) {
                return results.close(options.bestEffort());
            }
            // What has had to fall short will not come right by being planned again.
            marks.subList(0, plan.status() == Status.RELAXED ? marks.size() : back)
                    .clear();
            marks.add(0, new Mark(next, from.rest.after(schedule, next - from.unit)));
            while (marks.size() > 2 && next - marks.get(marks.size() - 1).unit > FURTHEST_BACK) {
                marks.remove(marks.size() - 1);
            }
        }
    }

    private Plan plan(int back, int end, boolean bestEffort) {
        Mark from = marks.get(back);
        return results.plan(from.rest.window(end - from.unit), options.withBestEffort(bestEffort));
    }
}
