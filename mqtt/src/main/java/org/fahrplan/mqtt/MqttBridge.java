package org.fahrplan.mqtt;

import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.live.service.Live;
import org.fahrplan.mqtt.service.MqttSettingsCheck;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.LoggerFactory;

/** Connects live operation to a broker, while both a building is watched and a URL is set. */
@Component(configurationPid = MqttSettingsCheck.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class MqttBridge {

    private @Nullable ConnectionLoop loop;

    /** New settings make a new bridge. */
    @Activate
    public MqttBridge(@Reference Live live, Map<String, Object> values) {
        if (!values.containsKey("url")) {
            return;
        }
        try {
            loop = new ConnectionLoop(new SettingsParser(MqttSettingsCheck.PID, values));
            loop.start(live);
        } catch (InputException e) {
            LoggerFactory.getLogger(MqttBridge.class).error("MQTT: {}", e.getMessage());
        }
    }

    @Deactivate
    void deactivate() {
        if (loop != null) {
            loop.close();
        }
    }
}
