package org.fahrplan.report;

import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;

/**
 * What a report page shows.
 *
 * @param kind what was done, such as {@code Schedule}
 * @param building gives the title, the horizon and the units
 * @param results none if no schedule exists, one, or several to compare with the first; all on that horizon
 * @param explanation why there is no schedule, or what it falls short of; else empty
 * @param conflicts the same, item by item
 * @param notes what else a reader should know, such as warnings
 */
public record Report(
        String kind,
        Building building,
        List<Result> results,
        String explanation,
        List<Conflict> conflicts,
        List<String> notes) {
    /**
     * One schedule.
     *
     * @param name what sets it apart from the others
     * @param building the one that it is replayed on
     * @param facts a few words each, to stand beneath its cost
     */
    public record Result(String name, Building building, Schedule schedule, List<String> facts) {}

    /** Copies the lists. */
    public Report {
        results = List.copyOf(results);
        conflicts = List.copyOf(conflicts);
        notes = List.copyOf(notes);
    }

    /** The report of one plan, with or without a schedule. */
    public static Report of(String kind, Building building, Plan plan) {
        Schedule schedule = plan.schedule();
        List<Result> results = schedule == null
                ? List.of()
                : List.of(new Result(
                        "Cost", building, schedule, List.of(schedule.status() + ", by " + schedule.solver())));
        return new Report(kind, building, results, plan.explanation(), plan.conflicts(), plan.warnings());
    }
}
