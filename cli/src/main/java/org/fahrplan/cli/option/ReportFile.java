package org.fahrplan.cli.option;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.AtomicFile;
import org.fahrplan.report.Report;
import org.fahrplan.report.Reports;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option {@code --report}.  */
public final class ReportFile {
    private static final String WHAT = "report";

    @Option(names = "--report", paramLabel = "FILE", description = "Also write one HTML page with costs and charts.")
    @Nullable
    Path file;

    /** Fails before the search if the page cannot be written, or would replace the input or the schedule. */
    public void check(@Nullable Path schedule, List<Building> buildings) throws InputException, IOException {
        if (file == null) {
            return;
        }
        for (Building building : buildings) {
            Inputs.protect(building, WHAT, file, "--report");
        }

        AtomicFile.check(WHAT, file);
        if (schedule != null && same(schedule, file)) {
            throw new InputException(
                    "The report would overwrite the schedule, " + schedule + ". Choose another file with --report.");
        }
    }

    // Neither need exist yet, but both folders do.
    private static boolean same(Path one, Path other) throws IOException {
        if (Files.exists(one) && Files.exists(other)) {
            return Files.isRegularFile(one) && Files.isSameFile(one, other);
        }
        return Objects.equals(one.getFileName(), other.getFileName())
                && Files.isSameFile(one.resolveSibling("."), other.resolveSibling("."));
    }

    public void write(Supplier<Report> report) throws InputException, IOException {
        if (file != null) {
            String page = Reports.page(report.get());
            AtomicFile.write(WHAT, file, draft -> Files.writeString(draft, page));
        }
    }
}
