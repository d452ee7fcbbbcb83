package org.fahrplan.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Json;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.MeasurementMessage;

/** Keeps the broker's retained topics equal to the live status, and passes measurements the other way. */
record BrokerSync(BrokerConnection connection, Topics topics, Live live, Consumer<String> warn) {
    private static final int LONGEST = 4096;

    void update() throws MqttException {
        for (BrokerConnection.Incoming incoming : connection.received()) {
            if (incoming.topic().startsWith(topics.measurements())) {
                measure(incoming);
            } else if (incoming.topic().equals(topics.birth())) {
                connection.forgetPayloads();
            } else {
                connection.adopt(incoming.topic());
            }
        }
        LiveStatus status = live.status();
        publish(status);
        subscribe(status);
    }

    /** Takes the set points away, since nobody will keep them current. */
    void leave() throws MqttException {
        connection.retain(topics.availability(), BrokerConnection.OFFLINE);
        withdraw();
    }

    // In this order, no reader sees an old value marked as available.
    private void publish(LiveStatus status) throws MqttException {
        if (status.unit() == null) {
            withdraw();
        }
        Map<String, String> wanted = new LinkedHashMap<>(Payloads.of(status, topics));
        wanted.putAll(Discovery.of(status, topics));
        if (status.unit() != null) {
            wanted.put(topics.inForce(), BrokerConnection.ONLINE);
        }
        wanted.put(topics.availability(), BrokerConnection.ONLINE);
        // Until there is a plan, nobody knows which entities have gone.
        if (status.plan() != null) {
            connection.clear(topic -> !wanted.containsKey(topic) && !topic.equals(topics.inForce()));
        } else {
            connection.clear(topics.schedule()::equals);
        }
        for (Map.Entry<String, String> each : wanted.entrySet()) {
            connection.retain(each.getKey(), each.getValue());
        }
    }

    private void withdraw() throws MqttException {
        connection.retain(topics.inForce(), BrokerConnection.OFFLINE);
        connection.clear(topic -> topic.startsWith(topics.setPoints()));
    }

    // Our own topics show what an earlier process has left behind.
    private void subscribe(LiveStatus status) throws MqttException {
        List<String> filters = new ArrayList<>(List.of(topics.setPoints() + "#"));
        if (status.plan() == null) {
            filters.add(topics.schedule());
        }
        if (!topics.discovery().isEmpty()) {
            filters.addAll(List.of(topics.config("+", "+"), topics.birth()));
        }
        // A retained measurement comes only once, so the building must be known by then.
        if (!status.components().isEmpty()) {
            filters.add(topics.measurements() + "#");
        }
        for (String filter : filters) {
            if (!connection.subscribe(filter)) {
                warn.accept("The broker does not let Fahrplan read " + filter + ".");
            }
        }
    }

    private void measure(BrokerConnection.Incoming incoming) throws MqttException {
        String refusal;
        try {
            String[] levels =
                    incoming.topic().substring(topics.measurements().length()).split("/", -1);
            if (levels.length != 2) {
                throw new InputException("The topic must be " + topics.measurements() + "COMPONENT/ATTRIBUTE.");
            }
            refusal =
                    read(incoming.message(), levels[0], levels[1]).sendTo(live).refusal();
        } catch (InputException e) {
            refusal = String.join(" ", e.messages());
        }
        if (!refusal.isEmpty()) {
            warn.accept(incoming.topic() + " is not used. " + refusal);
            connection.send(topics.refused(), Json.of(new Refused(incoming.topic(), refusal)));
        }
    }

    private static MeasurementMessage read(MqttMessage message, String component, String attribute)
            throws InputException {
        if (message.getPayload().length > LONGEST) {
            throw new InputException("A measurement may have at most " + LONGEST + " bytes.");
        }
        String text = new String(message.getPayload(), StandardCharsets.UTF_8).strip();
        MeasurementMessage read =
                MeasurementMessage.ofPayload(Topics.decode(component), Topics.decode(attribute), text);
        if (message.isRetained() && read.time() == null) {
            throw new InputException("The broker had retained it, and it has no time, so it may be of any age.");
        }
        return read;
    }

    private record Refused(String topic, String reason) {}
}
