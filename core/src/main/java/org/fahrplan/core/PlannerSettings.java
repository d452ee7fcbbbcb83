package org.fahrplan.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.fahrplan.building.Guard;
import org.fahrplan.io.SettingsParser;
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
        SettingsParser settings = new SettingsParser(PID, properties);
        for (String key : settings.unknown(KNOWN)) {
            settings.warn(
                    key + " is unknown and ignored. Known are " + String.join(", ", KNOWN) + ", and SOLVER.PARAMETER.");
        }
        Map<String, Map<String, String>> parameters = new HashMap<>();
        settings.texts().forEach((key, value) -> {
            String[] halves = key.split("\\.", 2);
            if (halves.length == 2 && !FOREIGN.contains(halves[0])) {
                parameters.computeIfAbsent(halves[0], name -> new TreeMap<>()).put(halves[1], value);
            }
        });
        String solver = settings.text("solver", "");
        double seconds = settings.number("timeLimit", Preferences.DEFAULTS.seconds());
        double gap = settings.number("gap", Preferences.DEFAULTS.gap());
        Guard guard = new Guard(settings.number("componentTimeLimit", Guard.DEFAULT.seconds()));
        return new PlannerSettings(
                new Preferences(solver.isEmpty() ? null : solver, seconds, gap, parameters, settings.problems()),
                guard);
    }
}
