package org.fahrplan.mqtt;

import java.util.Map;

/** The values of the bundle's PID. No record, because nothing may print them. */
final class MqttSettings {
    static final String PID = "org.fahrplan.mqtt";

    private final Map<?, ?> values;

    MqttSettings(Map<?, ?> values) {
        this.values = values;
    }

    String text(String key, String otherwise) {
        Object value = values.get(key);
        return value == null ? otherwise : value.toString().strip();
    }
}
