package org.fahrplan.mqtt;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.osgi.service.component.annotations.Component;

/** Tells the command line, before the service starts, that this bundle is there and what is wrong with settings. */
@Component(service = Function.class, property = "org.fahrplan.checks=" + MqttBridge.PID)
public final class DefaultMqttSettingsCheck implements Function<Map<String, ?>, List<String>> {
    @Override
    public List<String> apply(Map<String, ?> values) {
        try {
            new ConnectionLoop(new SettingsParser(MqttBridge.PID, values));
            return List.of();
        } catch (InputException e) {
            return e.messages();
        }
    }
}
