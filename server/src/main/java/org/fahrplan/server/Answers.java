package org.fahrplan.server;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.fahrplan.io.Json;

/** How every route answers. */
final class Answers {
    static final String JSON = "application/json";
    static final String POLICY = "Content-Security-Policy";

    private Answers() {}

    static void json(HttpServletResponse response, int status, Object value) throws IOException {
        text(response, status, JSON, Json.of(value) + "\n");
    }

    static void text(HttpServletResponse response, int status, String type, String text) throws IOException {
        bytes(response, status, type, text.getBytes(StandardCharsets.UTF_8));
    }

    static void bytes(HttpServletResponse response, int status, String type, byte[] content) throws IOException {
        response.setStatus(status);
        response.setContentType(type);
        response.setContentLength(content.length);
        response.getOutputStream().write(content);
    }

    static void refuse(HttpServletResponse response, Refusal refusal) throws IOException {
        json(
                response,
                refusal.status(),
                Map.of("status", "error", "errors", refusal.messages(), "warnings", List.of()));
    }
}
