package org.fahrplan.planner;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What holds for a plan unless its options say otherwise.
 *
 * @param solver the one to try first
 * @param parameters each solver's own, by its name
 * @param problems settings that are ignored; every plan warns of them
 */
public record Preferences(
        @Nullable String solver,
        double seconds,
        double gap,
        Map<String, Map<String, String>> parameters,
        List<String> problems) {

    public static final Preferences DEFAULTS = new Preferences(null, 60, 1e-4, Map.of(), List.of());
}
