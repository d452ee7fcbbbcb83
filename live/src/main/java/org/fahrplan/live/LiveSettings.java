package org.fahrplan.live;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.io.SettingsParser;

/**
 * What to watch, and the operator's settings. One that is wrong is ignored, with a warning on every plan.
 *
 * @param folder where the state is kept
 * @param poll how often the files are looked at, and so how long they must lie still
 */
record LiveSettings(
        Documents documents, Path folder, Duration maxAge, Duration timeLimit, Duration poll, List<String> problems) {
    static final String PID = "org.fahrplan.live";

    static Optional<LiveSettings> of(Map<String, Object> properties) {
        Object configuration = properties.get("configuration");
        Object situation = properties.get("situation");
        Object data = properties.get("data");
        if (configuration == null || situation == null || data == null) {
            return Optional.empty();
        }
        SettingsParser parser = new SettingsParser(PID, properties);
        return Optional.of(new LiveSettings(
                new Documents(Path.of(configuration.toString()), Path.of(situation.toString())),
                Path.of(data.toString(), "live"),
                parser.seconds("maxMeasurementAge", 900),
                parser.seconds("timeLimit", 60),
                parser.seconds("poll", 0.5),
                parser.problems()));
    }
}
