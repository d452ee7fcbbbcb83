package org.fahrplan.server;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.api.plan.Options;
import org.jspecify.annotations.Nullable;

/**
 * The query parameters of a submission: the options of the command {@code solve}.
 *
 * @param waits whether to answer only when the plan has ended
 */
record SubmissionQuery(Options options, boolean waits) {
    private static final List<String> KNOWN = List.of("wait", "solver", "time-limit", "gap", "best-effort", "plain");

    static SubmissionQuery parse(@Nullable String query) throws Refusal {
        Map<String, String> values = new HashMap<>();
        for (String pair : Objects.requireNonNullElse(query, "").split("&", -1)) {
            String[] halves = pair.split("=", 2);
            String given = decode(halves[0]);
            String name = given.replaceAll("([a-z])([A-Z])", "$1-$2").toLowerCase(Locale.ROOT);
            if (!pair.isEmpty() && !KNOWN.contains(name)) {
                throw new Refusal(
                        400, "The parameter '" + given + "' is unknown. Known are " + String.join(", ", KNOWN) + ".");
            }
            values.put(name, halves.length == 2 ? decode(halves[1]) : "");
        }
        String solver = values.getOrDefault("solver", "");
        return new SubmissionQuery(
                new Options(
                        solver.isEmpty() ? null : solver,
                        number(values, "time-limit"),
                        number(values, "gap"),
                        flag(values, "best-effort"),
                        flag(values, "plain")),
                flag(values, "wait"));
    }

    private static String decode(String text) throws Refusal {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new Refusal(400, "'" + text + "' in the query has a % without two hexadecimal digits.");
        }
    }

    private static @Nullable Double number(Map<String, String> values, String name) throws Refusal {
        String text = values.get(name);
        if (text == null) {
            return null;
        }
        if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?") || Double.isInfinite(Double.parseDouble(text))) {
            throw new Refusal(400, name + ": '" + text + "' is not a number of at least 0, such as 30 or 0.01.");
        }
        return Double.valueOf(text);
    }

    private static boolean flag(Map<String, String> values, String name) throws Refusal {
        String text = values.getOrDefault(name, "false");
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw new Refusal(400, name + ": '" + text + "' is neither true nor false.");
        };
    }
}
