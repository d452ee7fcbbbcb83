package org.fahrplan.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.cli.framework.Registry;
import org.fahrplan.core.settings.OperatorSettings;
import org.jspecify.annotations.Nullable;

/** What {@code serve --mqtt} needs. A mistake stops the start, where it is seen, and not a silent service. */
final class MqttOption {
    private static final String PID = "org.fahrplan.mqtt";

    private MqttOption() {}

    static void apply(@Nullable String url, boolean watching, OperatorSettings settings)
            throws InputException, IOException {
        if (!watching) {
            if (url != null) {
                throw new InputException(
                        "--mqtt publishes a watched building's schedule. Add --watch CONFIGURATION SITUATION.");
            }
            return;
        }
        Map<String, String> values = settings.pin(PID, url == null ? Map.of() : Map.of("url", url));
        List<String> problems = values.containsKey("url") ? check(values) : List.of();
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
    }

    @SuppressWarnings("unchecked") // The service's property promises this type.
    private static List<String> check(Map<String, String> values) {
        for (Function<?, ?> check : Registry.matching(Function.class, "(org.fahrplan.checks=" + PID + ")")) {
            return ((Function<Map<?, ?>, List<String>>) check).apply(values);
        }
        return List.of("MQTT needs the bundle " + PID + " and Paho in the folder bundles/serve.");
    }
}
