package org.fahrplan.server;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.Options;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for, as it is kept beside the uploaded files.
 *
 * @param configuration the name that the document was uploaded under, and {@code situation} likewise
 */
record JobRequest(
        String id,
        String building,
        Instant submitted,
        String configuration,
        String situation,
        @Nullable String solver,
        @Nullable Double timeLimit,
        @Nullable Double gap,
        boolean bestEffort,
        boolean plain) {
    static final String FILE = "request.json";

    JobRequest {
        // A damaged file may lack them.
        Stream.of(building, submitted, configuration, situation).forEach(Objects::requireNonNull);
    }

    Options options() {
        return new Options(solver, timeLimit, gap, bestEffort, plain);
    }

    Documents documents(Path folder) {
        return new Upload(configuration, situation).documents(folder);
    }
}
