package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.Options;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * What was asked for, as it is kept beside the uploaded files.
 *
 * @param configuration the name that the document was uploaded under, and {@code situation} likewise
 */
record Ticket(String id, Instant submitted, String building, String configuration, String situation, Options options) {
    private static final String FILE = "request.json";

    /** Series lie beside the situation. */
    static Documents documents(Path folder, String configuration, String situation) {
        return new Documents(
                folder.resolve("configuration").resolve(configuration),
                folder.resolve("situation").resolve(situation),
                true);
    }

    static Ticket read(Path folder, String id) throws IOException {
        Map<String, @Nullable Object> fields = Json.read(folder.resolve(FILE));
        try {
            return new Ticket(
                    id,
                    Instant.parse(String.valueOf(fields.get("submitted"))),
                    String.valueOf(fields.get("building")),
                    String.valueOf(fields.get("configuration")),
                    String.valueOf(fields.get("situation")),
                    new Options(
                            (String) fields.get("solver"),
                            (Double) fields.get("timeLimit"),
                            (Double) fields.get("gap"),
                            Objects.equals(fields.get("bestEffort"), true),
                            Objects.equals(fields.get("plain"), true)));
        } catch (DateTimeException | ClassCastException e) {
            throw new IOException(FILE + " is damaged", e);
        }
    }

    /** Into a draft, which is made durable as a whole. */
    void write(Path draft) throws IOException {
        Map<String, @Nullable Object> fields = head();
        fields.put("configuration", configuration);
        fields.put("situation", situation);
        fields.put("solver", options.solver());
        fields.put("timeLimit", options.timeLimit());
        fields.put("gap", options.gap());
        fields.put("bestEffort", options.bestEffort());
        fields.put("plain", options.plain());
        Files.writeString(draft.resolve(FILE), Json.of(fields));
    }

    /** How every answer about the plan begins. */
    Map<String, @Nullable Object> fields(String state, String status) {
        Map<String, @Nullable Object> fields = head();
        fields.put("state", state);
        fields.put("status", status);
        return fields;
    }

    private Map<String, @Nullable Object> head() {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("id", id);
        fields.put("building", building);
        fields.put("submitted", submitted.toString());
        return fields;
    }

    Map<String, @Nullable Object> failure(List<String> errors) {
        Map<String, @Nullable Object> fields = fields("failed", "error");
        fields.put("errors", errors);
        fields.put("warnings", List.of());
        return fields;
    }

    String location() {
        return "/plans/" + id;
    }
}
