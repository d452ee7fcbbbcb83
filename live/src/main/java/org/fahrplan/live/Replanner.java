package org.fahrplan.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.CarriedState;
import org.fahrplan.building.state.State;
import org.fahrplan.io.Places;
import org.fahrplan.live.service.LiveStatus;
import org.jspecify.annotations.Nullable;

/** Makes one plan, from the unit that holds now to the end of the data, and puts it in force. For one thread. */
final class Replanner {
    private final LiveSettings settings;
    private final Planner planner;

    private final ScheduleFiles files;
    private final StatusKeeper keeper;
    private final Clock clock;
    private final OperationLog log;

    private @Nullable BoundBuilding running;
    private AdoptedPlan.@Nullable Statement newest;
    private Instant newestSince = Instant.EPOCH;
    private String upcoming = "";
    private boolean wasLate;

    Replanner(
            LiveSettings settings,
            Planner planner,
            ScheduleFiles files,
            StatusKeeper keeper,
            Clock clock,
            OperationLog log) {
        this.settings = settings;
        this.planner = planner;

        this.files = files;
        this.keeper = keeper;
        this.clock = clock;
        this.log = log;
    }

    /** The building to plan for: tomorrow's situation must not take today's schedule away. */
    BoundBuilding choose(BoundBuilding read, Instant now) {
        AdoptedPlan.Statement statement = AdoptedPlan.Statement.of(read);
        if (!statement.equals(newest)) {
            newest = statement;
            newestSince = now;
        }
        if (now.isBefore(statement.start()) && running != null && HorizonTimes.covers(running.horizon(), now)) {
            upcoming = notBegun(read) + " Until then the one before it is planned for.";
            return running;
        }
        upcoming = "";
        running = read;
        return read;
    }

    /** Returns false if the plan came too late, and another is needed at once. */
    boolean plan(BoundBuilding building, Instant now, Monitor monitor) throws InputException {
        Map<String, LiveStatus.Device> components = keeper.introduce(building);
        Horizon whole = building.horizon();
        AdoptedPlan before = keeper.adopted();
        boolean followed = before != null && HorizonTimes.covers(before.horizon(), now);
        int unit = HorizonTimes.unitAt(whole, now);
        if (unit >= whole.units()) {
            throw new InputException(settings.documents().situation() + " is over: its data end at "
                    + whole.iso(whole.hours()) + ". Write a situation that covers the present.");
        }
        if (unit < 0 && followed) {
            throw new InputException(notBegun(building));
        }
        int first = Math.max(0, unit);
        AdoptedPlan.Statement statement = AdoptedPlan.Statement.of(building);
        Handover handover = new Handover(building.slice(first, whole.units() - first), components);
        handover.carry(before, statement, newestSince, now);
        List<AcceptedMeasurement> measurements = keeper.pending();
        handover.measure(measurements, keeper::drop);
        List<State> course = new ArrayList<>(List.of(handover.building().state()));
        handover.keepSwitches(before, now);

        Plan plan = planner.plan(handover.building(), options(whole), monitor);
        if (monitor.cancelled()) {
            return true;
        }
        Schedule schedule = plan.schedule();
        if (schedule == null) {
            throw new PlanningException(plan.explanation(), null);
        }
        course.addAll(CarriedState.along(handover.building(), schedule));
        Instant made = clock.instant();
        // The plant has then spent that unit on the old schedule. But a slow solver must not starve it of plans.
        wasLate = followed && !wasLate && HorizonTimes.unitAt(schedule.horizon(), made) > 0;
        if (wasLate) {
            return false;
        }
        var kinds = LiveStatus.InForce.kindsOf(
                schedule, (id, name) -> building.device(id).kindOf(name));
        var inForce = new LiveStatus.InForce(
                schedule, kinds, made, plan.explanation(), plan.conflicts(), warnings(plan, handover, whole));
        log.plan(building.id(), plan, schedule);
        keeper.adopt(
                new AdoptedPlan(building.id(), components, inForce, statement, course),
                measurements,
                export(building, schedule));
        return true;
    }

    private Options options(Horizon horizon) {
        double seconds = Math.min(settings.timeLimit().toMillis() / 1000.0, horizon.hoursPerUnit() * 3600 / 2);
        return Options.DEFAULTS.withBestEffort(true).withTimeLimit(seconds);
    }

    private List<String> warnings(Plan plan, Handover handover, Horizon horizon) {
        List<String> warnings = new ArrayList<>(plan.warnings());
        warnings.addAll(handover.warnings());

        warnings.addAll(keeper.notices());
        if (!horizon.zoned()) {
            warnings.add("The situation's start has no offset, so it is taken as UTC. Set timeZone.");
        }
        if (!upcoming.isEmpty()) {
            warnings.add(upcoming);
        }
        return warnings;
    }

    /** Writes the situation's schedule file, and returns what went wrong. */
    private String export(BoundBuilding building, Schedule schedule) {
        Path file = building.scheduleFile().orElse(null);
        if (file == null) {
            return "";
        }
        try {
            if (Places.inputAt(file, building).isPresent()) {
                return "The schedule is not written to " + file + ", as that is an input. Change fileNameHDF5.";
            }
            files.write(schedule, file);
            return "";
        } catch (IOException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private String notBegun(BoundBuilding building) {
        return settings.documents().situation() + " does not begin until "
                + building.horizon().iso(0) + ".";
    }
}
