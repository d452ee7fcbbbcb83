package org.fahrplan.mqtt;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.io.Json;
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
    private final Map<String, String> payloads = new LinkedHashMap<>();

    private Discovery(Topics topics) {
        this.topics = topics;
    }

    static Map<String, String> of(LiveStatus status, Topics topics) {
        if (topics.discovery().isEmpty()) {
            return Map.of();
        }
        Discovery discovery = new Discovery(topics);
        discovery.addStatus();
        LiveStatus.InForce plan = status.plan();
        if (plan != null) {
            plan.schedule()
                    .components()
                    .forEach((id, sets) -> sets.forEach(
                            (name, set) -> discovery.addSetPoint(id, name, set.unit(), plan.kind(id, name))));
        }
        return discovery.payloads;
    }

    private void addStatus() {
        List<String> states =
                Stream.of(LiveStatus.State.values()).map(LiveStatus.State::word).toList();
        addStatus(SENSOR, "Status", "value_json.state", Map.of(CLASS, "enum"), Map.of("options", states));
        // Home Assistant refuses a longer state.
        addStatus(SENSOR, "Reason", "(value_json.reason or value_json.explanation)[:255]");
        addStatus(SENSOR, "Planned", "value_json.made", Map.of(CLASS, "timestamp"));
        addStatus(SENSOR, "Runs out", "value_json.until", Map.of(CLASS, "timestamp"));
        addStatus(BINARY, "Problem", "'OFF' if value_json.state == 'ok' else 'ON'", Map.of(CLASS, "problem"));
        addStatus(BINARY, "Shortfall", "'ON' if value_json.shortfall else 'OFF'", Map.of(CLASS, "problem"));
    }

    private void addStatus(String platform, String name, String expression, Object... more) {
        Object fields = Json.join(Map.of("value_template", "{{ " + expression + " }}"), Json.join(more));
        add(platform, Topics.identifier(name), name, topics.status(), List.of(topics.availability()), fields);
    }

    private void addSetPoint(String id, String name, String unit, DataSetKind kind) {
        // Money is nothing to follow, and a shortfall's data sets come and go with it.
        if (kind == DataSetKind.MONEY || kind == DataSetKind.SHORTFALL) {
            return;
        }
        boolean flag = kind.isYesOrNo();
        Map<String, String> fields = new LinkedHashMap<>();
        if (flag) {
            fields.put("payload_on", "1");
            fields.put("payload_off", "0");
        } else if (!unit.equals("1") && !unit.isEmpty()) {
            fields.put("unit_of_measurement", unit);
            fields.put("state_class", "measurement");
            Optional.ofNullable(CLASSES.get(unit)).ifPresent(known -> fields.put(CLASS, known));
        }
        add(
                flag ? BINARY : SENSOR,
                Topics.identifier(id) + "_" + Topics.identifier(name),
                id + " " + name.replaceAll("(?<=[a-z])(?=[A-Z])|_", " ").toLowerCase(Locale.ROOT),
                topics.setPoint(id, name),
                List.of(topics.availability(), topics.inForce()),
                fields);
    }

    private void add(
            String platform, String object, String name, String topic, List<String> availability, Object fields) {
        Device device = new Device(
                List.of("fahrplan_" + topics.node()),
                topics.base().equals("fahrplan") ? "Fahrplan" : topics.base(),
                "Fahrplan");
        List<Map<String, String>> needed =
                availability.stream().map(each -> Map.of("topic", each)).toList();
        Entity entity = new Entity(
                name, topics.node() + "_" + object, topic, needed, "all", device, Map.of("name", "Fahrplan"));
        payloads.put(topics.config(platform, object), Json.of(Json.join(entity, fields)));
    }

    private record Device(List<String> identifiers, String name, String manufacturer) {}

    /** What all entities have, in Home Assistant's spelling. */
    private record Entity(
            String name,
            String unique_id,
            String state_topic,
            List<Map<String, String>> availability,
            String availability_mode,
            Device device,
            Map<String, String> origin) {}
}
