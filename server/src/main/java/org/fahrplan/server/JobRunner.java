package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.api.plan.Status;
import org.fahrplan.export.json.PlanShortfall;
import org.fahrplan.export.json.PlanSummary;
import org.fahrplan.io.Json;
import org.fahrplan.report.Report;
import org.fahrplan.report.Reports;

/** Plans one job, and writes its files. They are written at once, so that they outlast the plug-ins that made them. */
record JobRunner(Planner planner, ScheduleFiles schedules, DataFolder data, int maxSeconds) {

    static final String REPORT = "report.html";

    /** Returns the result, which the caller stores last. */
    JobResult run(Job job) throws IOException {

        try {
            Building building = job.building(planner);
            Plan plan = job.stopped()
                    ? new Plan(
                            Status.UNSOLVED,
                            null,
                            null,
                            0,
                            building.warnings(),
                            "It was cancelled before it began.",
                            List.of())
                    : planner.plan(building, job.request.options(), job);
            String state = job.stopped() ? "cancelled" : "done";
            List<String> warnings = new ArrayList<>(plan.warnings());
            if (job.overdue()) {
                warnings.add("The search was stopped after " + maxSeconds + " s, the most that this service allows.");
            }
            write(job.folder, building, plan, warnings);
            return new JobResult(
                    state,
                    PlanSummary.of(plan, building, job.location() + "/" + ScheduleType.HDF5.fileName()),
                    Json.join(
                            PlanShortfall.of(plan.explanation(), plan.conflicts()),
                            Map.of("warnings", data.withoutPaths(warnings))));
        } catch (InputException e) {
            return JobResult.failure(data.withoutPaths(e.messages()));
        } catch (ModelTooLargeException e) {
            return JobResult.failure(List.of(String.valueOf(e.getMessage())));
        } catch (RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            return JobResult.failure(data.withoutPaths(Refusal.unexpected(e).messages()));
        }
    }

    private void write(Path folder, Building building, Plan plan, List<String> warnings) throws IOException {
        Schedule schedule = plan.schedule();
        if (schedule != null) {
            for (ScheduleType type : ScheduleType.values()) {
                schedules.write(schedule, folder.resolve(type.fileName()));
            }
        }
        try {

            DurableFiles.write(folder.resolve(REPORT), Reports.page(Report.of("Schedule", building, plan)));
        } catch (InputException | RuntimeException e) {
            Files.deleteIfExists(folder.resolve(REPORT));
            warnings.add("There is no report: " + e.getMessage());
        }
    }
}
