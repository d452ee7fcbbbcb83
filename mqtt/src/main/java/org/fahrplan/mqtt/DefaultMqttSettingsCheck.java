package org.fahrplan.mqtt;

import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.mqtt.service.MqttSettingsCheck;
import org.osgi.service.component.annotations.Component;

/** Apart from the bridge, which exists only once a building is watched. */
@Component
public final class DefaultMqttSettingsCheck implements MqttSettingsCheck {
    @Override
    public void check(Map<String, ?> settings) throws InputException {
        new ConnectionLoop(new SettingsParser(PID, settings));
    }
}
