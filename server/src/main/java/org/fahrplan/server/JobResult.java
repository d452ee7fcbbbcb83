package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.Units;
import org.fahrplan.export.json.PlanSummary;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * How a job has ended.
 *
 * @param state {@code done}, {@code cancelled} or {@code failed}
 * @param plan null if it has failed
 * @param details further fields, which the list of plans leaves out
 */
record JobResult(String state, @Nullable PlanSummary plan, Map<String, ?> details) {
    static final String FILE = "result.json";
    private static final String FAILED = "failed";

    static JobResult failure(List<String> errors) {
        return new JobResult(FAILED, null, Json.join(Map.of("errors", errors), Map.of("warnings", List.of())));
    }

    /** Without the details, which stay on the disk. */
    static JobResult read(Path folder) throws IOException {
        Path file = folder.resolve(FILE);
        String state = String.valueOf(Json.read(file).get("state"));
        return new JobResult(state, state.equals(FAILED) ? null : Json.read(file, PlanSummary.class), Map.of());
    }

    JobResult brief() {
        return new JobResult(state, plan, Map.of());
    }

    /** The end of a sentence for the log. */
    String describe() {
        if (plan == null) {
            return "has failed: " + Json.of(Objects.requireNonNull(details.get("errors")));
        }
        String cost = plan.objective() == null ? "" : ", " + Units.number(plan.objective()) + " " + plan.priceUnit();
        String solver = plan.solver() == null ? "" : ", by " + plan.solver();
        String method = plan.method() == null ? "" : ", method " + plan.method();
        return String.format(
                Locale.ROOT,
                "is %s: %s%s%s, %.2f s.",
                state,
                plan.status(),
                cost,
                solver + method,
                plan.solveSeconds());
    }

    String status() {
        return plan == null ? "error" : plan.status();
    }
}
