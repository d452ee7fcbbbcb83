package org.fahrplan.mqtt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.live.service.LiveStatus;

/** Home Assistant's discovery messages: one device, with entities for the status and for each set point. */
final class Discovery {
    private static final String SENSOR = "sensor";
    private static final String BINARY = "binary_sensor";
    private static final String CLASS = "device_class";

    /** By unit. A level is no meter reading, so its class is not {@code energy}, which refuses measurements. */
    private static final Map<String, String> CLASSES = Map.of(
            "W", "power",
            "kW", "power",
            "MW", "power",
            "Wh", "energy_storage",
            "kWh", "energy_storage",
            "MWh", "energy_storage",
            "°C", "temperature");

    private final Topics topics;
    private final Map<String, JsonObject> entities = new LinkedHashMap<>();

    private Discovery(Topics topics) {
        this.topics = topics;
    }

    static Map<String, String> of(LiveStatus status, Topics topics) {
        Map<String, String> payloads = new LinkedHashMap<>();
        if (!topics.discovery().isEmpty()) {
            Discovery discovery = new Discovery(topics);
            discovery.addStatus();
            LiveStatus.InForce plan = status.plan();
            if (plan != null) {
                plan.schedule().components().forEach(discovery::addComponent);
            }
            discovery.entities.forEach((topic, entity) -> payloads.put(topic, entity.toString()));
        }
        return payloads;
    }

    private void addStatus() {
        List<String> states =
                Stream.of(LiveStatus.State.values()).map(LiveStatus.State::word).toList();
        ofStatus(SENSOR, "Status", "value_json.state").with(CLASS, "enum").with("options", states);
        // Home Assistant refuses a longer state.
        ofStatus(SENSOR, "Reason", "(value_json.reason or value_json.explanation)[:255]");
        ofStatus(SENSOR, "Planned", "value_json.made").with(CLASS, "timestamp");
        ofStatus(SENSOR, "Runs out", "value_json.until").with(CLASS, "timestamp");
        ofStatus(BINARY, "Problem", "'OFF' if value_json.state == 'ok' else 'ON'")
                .with(CLASS, "problem");
        ofStatus(BINARY, "Shortfall", "'ON' if value_json.shortfall else 'OFF'").with(CLASS, "problem");
    }

    private JsonObject ofStatus(String platform, String name, String expression) {
        return entity(platform, Topics.identifier(name), name, topics.status(), List.of(topics.availability()))
                .with("value_template", "{{ " + expression + " }}");
    }

    private void addComponent(String id, Map<String, Schedule.DataSet> dataSets) {
        dataSets.forEach((name, dataSet) -> {
            // Money is nothing to follow, and a shortfall's data sets come and go with it.
            if (!name.startsWith("financial") && !name.contains("Shortfall")) {
                addSetPoint(id, name, dataSet.unit());
            }
        });
    }

    private void addSetPoint(String id, String name, String unit) {
        boolean flag = name.equals("on") || name.equals("start");
        JsonObject entity = entity(
                flag ? BINARY : SENSOR,
                Topics.identifier(id) + "_" + Topics.identifier(name),
                id + " " + name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT),
                topics.setPoint(id, name),
                List.of(topics.availability(), topics.inForce()));
        if (flag) {
            entity.with("payload_on", "1").with("payload_off", "0");
        } else if (!unit.equals("1") && !unit.isEmpty()) {
            entity.with("unit_of_measurement", unit).with("state_class", "measurement");
            Optional.ofNullable(CLASSES.get(unit)).ifPresent(kind -> entity.with(CLASS, kind));
        }
    }

    private JsonObject entity(String platform, String object, String name, String topic, List<String> availability) {
        JsonObject device = new JsonObject()
                .with("identifiers", List.of("fahrplan_" + topics.node()))
                .with("name", topics.base().equals("fahrplan") ? "Fahrplan" : topics.base())
                .with("manufacturer", "Fahrplan");
        JsonObject entity = new JsonObject()
                .with("name", name)
                .with("unique_id", topics.node() + "_" + object)
                .with("state_topic", topic)
                .with(
                        "availability",
                        availability.stream()
                                .map(each -> new JsonObject().with("topic", each))
                                .toList())
                .with("availability_mode", "all")
                .with("device", device)
                .with("origin", new JsonObject().with("name", "Fahrplan"));
        entities.put(topics.config(platform, object), entity);
        return entity;
    }
}
