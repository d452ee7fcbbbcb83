package org.fahrplan.mqtt.service;

import java.util.Map;
import org.fahrplan.api.plan.InputException;

/** Finds a mistake in the settings before the service starts, where the operator sees it. */
public interface MqttSettingsCheck {
    /** That of the settings. */
    String PID = "org.fahrplan.mqtt";

    /** Does not connect. No message quotes the password. */
    void check(Map<String, ?> settings) throws InputException;
}
