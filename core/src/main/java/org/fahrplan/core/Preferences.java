package org.fahrplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.api.plan.Units;
import org.fahrplan.core.model.Guard;
import org.jspecify.annotations.Nullable;

/**
 * The operator's settings. One that is wrong is ignored, with a warning on every plan.
 *
 * @param parameters each solver's own, by its name
 */
record Preferences(
        @Nullable String solver,
        double seconds,
        double gap,
        Guard guard,
        Map<String, Map<String, String>> parameters,
        List<String> problems) {
    static final String PID = "org.fahrplan.planner";

    private static final List<String> KNOWN = List.of("solver", "timeLimit", "gap", "componentTimeLimit");

    /** Keys that begin so are the framework's. */
    private static final Set<String> FOREIGN = Set.of("component", "service", "felix", "osgi", "");

    static Preferences of(Map<String, Object> properties) {
        Map<String, String> texts = new TreeMap<>();
        properties.forEach((key, value) -> texts.put(key, String.valueOf(value).strip()));
        List<String> problems = new ArrayList<>();
        Map<String, Map<String, String>> parameters = new HashMap<>();
        texts.forEach((key, value) -> {
            int dot = key.indexOf('.');
            if (dot < 0 && !KNOWN.contains(key)) {
                problems.add(PID + ".cfg: " + key + " is unknown and ignored. Known are " + String.join(", ", KNOWN)
                        + ", and SOLVER.PARAMETER.");
            } else if (dot >= 0 && !FOREIGN.contains(key.substring(0, dot))) {
                parameters
                        .computeIfAbsent(key.substring(0, dot), name -> new TreeMap<>())
                        .put(key.substring(dot + 1), value);
            }
        });
        String solver = texts.getOrDefault("solver", "");
        return new Preferences(
                solver.isEmpty() ? null : solver,
                number(texts, "timeLimit", 60, problems),
                number(texts, "gap", 1e-4, problems),
                new Guard(number(texts, "componentTimeLimit", 20, problems)),
                parameters,
                problems);
    }

    private static double number(Map<String, String> texts, String key, double otherwise, List<String> problems) {
        String text = texts.get(key);
        if (text == null) {
            return otherwise;
        }
        try {
            double value = new BigDecimal(text).doubleValue();
            if (value >= 0 && Double.isFinite(value)) {
                return value;
            }
        } catch (NumberFormatException e) {
            // Reported below, like a number out of range.
        }
        problems.add(PID + ".cfg: " + key + "=" + text + " is not a number of at least 0, so " + Units.number(otherwise)
                + " is used.");
        return otherwise;
    }
}
