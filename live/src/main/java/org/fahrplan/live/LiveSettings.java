package org.fahrplan.live;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.Units;

/**
 * What to watch, and the operator's settings. One that is wrong is ignored, with a warning on every plan.
 *
 * @param folder where the state is kept
 * @param poll how often the files are looked at, and so how long they must lie still
 */
record LiveSettings(
        Documents documents, Path folder, Duration maxAge, Duration timeLimit, Duration poll, List<String> problems) {
    static final String PID = "org.fahrplan.live";

    private static final double SHORTEST = 0.01;
    private static final double LONGEST = 1e7;

    static Optional<LiveSettings> of(Map<String, Object> properties) {
        Object configuration = properties.get("configuration");
        Object situation = properties.get("situation");
        Object data = properties.get("data");
        if (configuration == null || situation == null || data == null) {
            return Optional.empty();
        }
        List<String> problems = new ArrayList<>();
        return Optional.of(new LiveSettings(
                new Documents(Path.of(configuration.toString()), Path.of(situation.toString())),
                Path.of(data.toString(), "live"),
                seconds(properties, "maxMeasurementAge", 900, problems),
                seconds(properties, "timeLimit", 60, problems),
                seconds(properties, "poll", 0.5, problems),
                problems));
    }

    private static Duration seconds(
            Map<String, Object> properties, String key, double otherwise, List<String> problems) {
        String text = String.valueOf(properties.getOrDefault(key, otherwise)).strip();
        double value;
        try {
            value = new BigDecimal(text).doubleValue();
        } catch (NumberFormatException e) {
            value = 0;
        }
        if (value < SHORTEST || value > LONGEST) {
            problems.add("%s.cfg: %s=%s is not a number of seconds from %s to %s, so %s is used."
                    .formatted(PID, key, text, Units.number(SHORTEST), Units.number(LONGEST), Units.number(otherwise)));
            value = otherwise;
        }
        return Duration.ofMillis(Math.round(value * 1000));
    }
}
