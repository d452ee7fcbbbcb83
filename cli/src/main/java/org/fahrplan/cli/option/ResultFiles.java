package org.fahrplan.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options {@code --out} and {@code --report} of a command that writes a schedule. */
public final class ResultFiles {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Where to write: .csv, .json, or else HDF5. Default: the situation's fileNameHDF5.")
    @Nullable
    Path out;

    @Mixin
    ReportFile report = new ReportFile();

    /**
     * Fails before the search if a file cannot be written, or would replace an input. Returns the schedule's file.
     *
     * @param buildings all that were read, the situation's first
     */
    public Path check(Services services, Inputs inputs, List<Building> buildings) throws InputException, IOException {
        Path file = out != null ? out : buildings.get(0).scheduleFile().orElse(null);
        if (file == null) {
            throw new InputException(
                    inputs.situation + " names no file for the schedule. Pass --out FILE, or set fileNameHDF5.");
        }
        for (Building building : buildings) {
            Inputs.protect(building, "schedule", file, "--out");
        }
        services.schedules().checkWritable(file);
        report.check(file, buildings);
        return file;
    }

    /** Writes the schedule if there is one, and the report if it is asked for. */
    public void write(Services services, Path file, String kind, Building building, Plan plan)
            throws InputException, IOException {
        Schedule schedule = plan.schedule();
        if (schedule != null) {
            services.schedules().write(schedule, file);
        }
        report.write(() -> Report.of(kind, building, plan));
    }
}
