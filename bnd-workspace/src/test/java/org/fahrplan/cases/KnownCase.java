package org.fahrplan.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.jspecify.annotations.Nullable;

/** A folder with a building whose optimum is known to lie between a bound and an objective. */
record KnownCase(Path folder, String status, double bound, double objective) {

    static final Path OWN = Repository.ROOT.resolve("bnd-workspace/src/test/cases");

    /** The cases in a folder whose names match a glob; none if there is no such folder. */
    static List<KnownCase> in(Path parent, String glob) throws IOException {
        List<KnownCase> cases = new ArrayList<>();
        if (Files.isDirectory(parent)) {
            try (var folders = Files.newDirectoryStream(parent, glob)) {
                for (Path folder : folders) {
                    String json = Files.readString(folder.resolve("expected.json"));
                    cases.add(new KnownCase(
                            folder,
                            field(json, "status"),
                            Double.parseDouble(field(json, "bound")),
                            Double.parseDouble(field(json, "objective"))));
                }
            }
        }
        cases.sort(Comparator.comparing(KnownCase::folder));
        return cases;
    }

    private static String field(String json, String name) {
        Matcher matcher =
                Pattern.compile("\"" + name + "\":\\s*\"?([^\",\\s}]+)").matcher(json);
        return matcher.find() ? matcher.group(1) : "NaN";
    }

    Documents documents() {
        return new Documents(folder.resolve("configuration.xml"), folder.resolve("situation.xml"));
    }

    void holdsOn(@Nullable String solver, double gap) throws InputException {
        Planner planner = Workbench.get().planner();
        Options options = Options.DEFAULTS.withSolver(solver).withGap(gap).withTimeLimit(300.0);
        Plan plan = planner.plan(planner.read(documents()), options, Monitor.SILENT);
        assertThat(plan.status().word()).as(plan.explanation()).isEqualTo(status);
        if (plan.schedule() != null) {
            double rounding = 0.002 + 2e-5 * Math.abs(objective);
            assertThat(plan.schedule().objective())
                    .isBetween(bound - rounding, objective + rounding + gap * Math.abs(objective));
            assertThat(plan.schedule().bound()).isLessThanOrEqualTo(objective + rounding);
        }
    }

    @Override
    public String toString() {
        return folder.getFileName().toString();
    }
}
