package org.fahrplan.mqtt;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.InputException;
import org.osgi.service.component.annotations.Component;

/** Tells the command line, before the service starts, that this bundle is there and what is wrong with settings. */
@Component(service = Function.class, property = "org.fahrplan.checks=" + MqttSettings.PID)
public final class SettingsCheck implements Function<Map<?, ?>, List<String>> {
    @Override
    public List<String> apply(Map<?, ?> values) {
        try {
            new Connector(new MqttSettings(values));
            return List.of();
        } catch (InputException e) {
            return e.messages();
        }
    }
}
