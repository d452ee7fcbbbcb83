package org.fahrplan.live;

import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.LiveStatus;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** The operator's log of plans and changes of state. It does not repeat itself, however often a failure is retried. */
final class OperationLog {
    private static final Logger LOG = LoggerFactory.getLogger(OperationLog.class);

    private @Nullable Schedule lastSchedule;
    private String lastState = "";

    synchronized void plan(String building, Plan plan, Schedule schedule) {
        if (schedule.equals(lastSchedule)) {
            return;
        }
        lastSchedule = schedule;
        Horizon horizon = schedule.horizon();
        LOG.info(
                "A plan of \"{}\" is in force from {} to {}: {}, {} {}, by {}, method {}, {} s.",
                building,
                horizon.iso(0),
                horizon.iso(horizon.hours()),
                schedule.status(),
                Units.number(schedule.objective()),
                schedule.priceUnit(),
                schedule.solver(),
                plan.method() == null ? "none" : plan.method().word(),
                Units.number(Math.round(plan.solveSeconds() * 100) / 100.0));
    }

    synchronized void state(LiveStatus.State state, String reason, boolean troubled) {
        String line = ("Live operation is " + state.word() + ". " + reason).strip();
        if (!line.equals(lastState)) {
            lastState = line;
            boolean wrong = troubled || state == LiveStatus.State.RELAXED || state == LiveStatus.State.EXPIRED;
            LOG.atLevel(wrong ? Level.WARN : Level.INFO).log("{}", line);
        }
    }

    void warn(String message) {
        LOG.warn("{}", message);
    }
}
