package org.fahrplan.live;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.io.Places;
import org.fahrplan.live.service.LiveStatus;
import org.jspecify.annotations.Nullable;

/** Makes one plan, from the unit that holds now to the end of the data, and puts it in force. For one thread. */
final class Replanner {
    private final LiveSettings settings;
    private final Planner planner;
    private final States states;
    private final ScheduleFiles files;
    private final Desk desk;
    private final Clock clock;

    private @Nullable Building running;
    private Adopted.@Nullable Statement newest;
    private Instant newestSince = Instant.EPOCH;
    private String upcoming = "";
    private boolean wasLate;

    Replanner(LiveSettings settings, Planner planner, States states, ScheduleFiles files, Desk desk, Clock clock) {
        this.settings = settings;
        this.planner = planner;
        this.states = states;
        this.files = files;
        this.desk = desk;
        this.clock = clock;
    }

    /** The building to plan for: tomorrow's situation must not take today's schedule away. */
    Building choose(Building read, Instant now) {
        Adopted.Statement statement = statement(read);
        if (!statement.equals(newest)) {
            newest = statement;
            newestSince = now;
        }
        if (now.isBefore(statement.start()) && running != null && Times.covers(running.horizon(), now)) {
            upcoming = notBegun(read) + " Until then the one before it is planned for.";
            return running;
        }
        upcoming = "";
        running = read;
        return read;
    }

    /** Returns false if the plan came too late, and another is needed at once. */
    boolean plan(Building building, Instant now, Monitor monitor) throws InputException {
        Map<String, LiveStatus.Device> components = desk.introduce(building);
        Horizon whole = building.horizon();
        Adopted before = desk.adopted();
        boolean followed = before != null && Times.covers(before.horizon(), now);
        int unit = Times.unitAt(whole, now);
        if (unit >= whole.units()) {
            throw new InputException(settings.documents().situation() + " is over: its data end at "
                    + whole.iso(whole.hours()) + ". Write a situation that covers the present.");
        }
        if (unit < 0 && followed) {
            throw new InputException(notBegun(building));
        }
        int first = Math.max(0, unit);
        Adopted.Statement statement = statement(building);
        Handover handover = new Handover(states, building.slice(first, whole.units() - first));
        handover.carry(before, statement, newestSince, now);
        List<Reading> readings = desk.pending();
        handover.measure(readings, desk::drop);
        List<Map<String, Map<String, String>>> course = new ArrayList<>(List.of(states.read(handover.building())));
        handover.keepSwitches(before, now);

        Plan plan = planner.plan(handover.building(), options(whole), monitor);
        if (monitor.cancelled()) {
            return true;
        }
        Schedule schedule = plan.schedule();
        if (schedule == null) {
            throw new PlanningException(plan.explanation(), null);
        }
        course.addAll(states.along(handover.building(), schedule));
        Instant made = clock.instant();
        // The plant has then spent that unit on the old schedule. But a slow solver must not starve it of plans.
        wasLate = followed && !wasLate && Times.unitAt(schedule.horizon(), made) > 0;
        if (wasLate) {
            return false;
        }
        LiveStatus.InForce inForce = new LiveStatus.InForce(
                schedule,
                made,
                Times.boundary(schedule.horizon(), 0),
                Times.end(schedule.horizon()),
                plan.explanation(),
                plan.conflicts(),
                warnings(plan, handover, whole));
        desk.adopt(
                new Adopted(building.id(), components, building.units(), inForce, statement, course),
                readings,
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
        warnings.addAll(settings.problems());
        warnings.addAll(desk.notices());
        if (!horizon.zoned()) {
            warnings.add("The situation's start has no offset, so it is taken as UTC. Set timeZone.");
        }
        if (!upcoming.isEmpty()) {
            warnings.add(upcoming);
        }
        return warnings;
    }

    /** Writes the situation's schedule file, and returns what went wrong. */
    private String export(Building building, Schedule schedule) {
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

    private Adopted.Statement statement(Building building) {
        return new Adopted.Statement(Times.boundary(building.horizon(), 0), states.stated(building));
    }

    private String notBegun(Building building) {
        return settings.documents().situation() + " does not begin until "
                + building.horizon().iso(0) + ".";
    }
}
