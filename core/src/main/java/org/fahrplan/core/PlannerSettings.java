package org.fahrplan.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Guard;
import org.fahrplan.planner.Preferences;

/**
 * The operator's settings. One that is wrong is ignored, with a warning on every plan.
 */
record PlannerSettings(Preferences preferences, Guard guard) {
    static final String PID = "org.fahrplan.planner";

    private static final List<String> KNOWN = List.of("solver", "timeLimit", "gap", "componentTimeLimit");

    /** Keys that begin so are the framework's. */
    private static final Set<String> FOREIGN = Set.of("component", "service", "felix", "osgi", "");

    static PlannerSettings of(Map<String, Object> properties) {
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
        double seconds = number(texts, "timeLimit", Preferences.DEFAULTS.seconds(), problems);
        double gap = number(texts, "gap", Preferences.DEFAULTS.gap(), problems);
        Guard guard = new Guard(number(texts, "componentTimeLimit", Guard.DEFAULT.seconds(), problems));
        return new PlannerSettings(
                new Preferences(solver.isEmpty() ? null : solver, seconds, gap, parameters, problems), guard);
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
