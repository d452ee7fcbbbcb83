package org.fahrplan.mqtt;

import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.live.service.Live;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Connects live operation to a broker, while both a building is watched and a URL is set. */
@Component(configurationPid = MqttBridge.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class MqttBridge {
    static final String PID = "org.fahrplan.mqtt";

    private @Nullable ConnectionLoop loop;

    /** New settings make a new bridge. */
    @Activate
    public MqttBridge(@Reference Live live, Map<String, Object> values) {
        if (!values.containsKey("url")) {
            return;
        }
        try {
            loop = new ConnectionLoop(new SettingsParser(PID, values));
            loop.start(live, message -> System.err.println("MQTT: " + message));
        } catch (InputException e) {
            System.err.println(e.getMessage());
        }
    }

    @Deactivate
    void deactivate() {
        if (loop != null) {
            loop.close();
        }
    }
}
