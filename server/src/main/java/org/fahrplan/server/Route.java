package org.fahrplan.server;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One operation of openapi.json.
 *
 * @param path in which a segment in braces stands for any
 */
record Route(String method, String path, Handler handler) {
    /** A request, with the segments that stand for those in braces. */
    record Call(HttpServletRequest request, HttpServletResponse response, List<String> segments) {}

    /** Answers a call. */
    interface Handler {
        void handle(Call call) throws Refusal, IOException, InterruptedException;
    }

    /** The segments in braces, if it is this route's path. */
    Optional<List<String>> match(String requested) {
        String[] wanted = path.split("/", -1);
        String[] given = requested.split("/", -1);
        if (wanted.length != given.length) {
            return Optional.empty();
        }
        List<String> segments = new ArrayList<>();
        for (int at = 0; at < wanted.length; at++) {
            if (wanted[at].startsWith("{") && !given[at].isEmpty()) {
                segments.add(given[at]);
            } else if (!wanted[at].equals(given[at])) {
                return Optional.empty();
            }
        }
        return Optional.of(segments);
    }
}
