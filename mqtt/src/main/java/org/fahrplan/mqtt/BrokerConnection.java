package org.fahrplan.mqtt;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.function.Predicate;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** One connection to the broker, until it is lost. It remembers what it has retained, and sends only changes. */
final class BrokerConnection implements AutoCloseable {
    static final String ONLINE = "online";
    static final String OFFLINE = "offline";

    private static final int AT_LEAST_ONCE = 1;
    private static final int PATIENCE_MILLIS = 20_000;

    record Incoming(String topic, MqttMessage message) {}

    private final MqttClient client;
    private final Map<String, String> retained = new HashMap<>();
    private final Set<String> subscribed = new HashSet<>();
    private final BlockingQueue<Incoming> inbox = new ArrayBlockingQueue<>(10_000);

    /** Does not connect yet. {@code wake} is run when there is something to look at. */
    BrokerConnection(BrokerSettings broker, Topics topics, Runnable wake) throws MqttException {
        // With the same id, the broker ends a dead predecessor's connection before it takes ours.
        client = new MqttClient(broker.address(), "fahrplan-" + topics.node(), new MemoryPersistence());
        client.setTimeToWait(PATIENCE_MILLIS);
        client.setCallback(new MqttCallback() {
            @Override
            public void connectionLost(Throwable cause) {
                wake.run();
            }

            @Override
            public void messageArrived(String topic, MqttMessage message) {
                boolean news =
                        message.isRetained() || topic.startsWith(topics.measurements()) || topic.equals(topics.birth());
                if (news && message.getPayload().length > 0 && inbox.offer(new Incoming(topic, message))) {
                    wake.run();
                }
            }

            @Override
            public void deliveryComplete(IMqttDeliveryToken token) {}
        });
    }

    void open(MqttConnectOptions options, String willTopic) throws MqttException {
        options.setWill(willTopic, OFFLINE.getBytes(StandardCharsets.UTF_8), AT_LEAST_ONCE, true);
        client.connect(options);
    }

    boolean isOpen() {
        return client.isConnected();
    }

    /** False if the broker refuses it, which is said only once. */
    boolean subscribe(String filter) throws MqttException {
        try {
            if (subscribed.add(filter)) {
                // A clean session resends nothing, and at a higher QoS some brokers drop the retained flag.
                client.subscribe(filter, 0);
            }
            return true;
        } catch (MqttException e) {
            if (e.getReasonCode() != MqttException.REASON_CODE_SUBSCRIBE_FAILED) {
                throw e;
            }
            return false;
        }
    }

    List<Incoming> received() {
        List<Incoming> messages = new ArrayList<>();
        inbox.drainTo(messages);
        return messages;
    }

    void send(String topic, String payload) throws MqttException {
        client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), AT_LEAST_ONCE, false);
    }

    void retain(String topic, String payload) throws MqttException {
        if (!payload.equals(retained.put(topic, payload))) {
            client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), AT_LEAST_ONCE, true);
        }
    }

    /** Notes a retained topic that was there before this connection, so that it can be cleared. */
    void adopt(String topic) {
        retained.putIfAbsent(topic, "");
    }

    /** Makes the next {@link #retain} of each topic send it again. */
    void forgetPayloads() {
        retained.replaceAll((topic, payload) -> "");
    }

    void clear(Predicate<String> which) throws MqttException {
        for (String topic : retained.keySet().stream().filter(which).toList()) {
            client.publish(topic, new byte[0], AT_LEAST_ONCE, true);
            retained.remove(topic);
        }
    }

    /** Leaves without a farewell, so that the broker sends the last will in every case. */
    @Override
    public void close() throws MqttException {
        // This ends the threads and the socket. Paho's close() frees nothing more, and races with its own reader.
        client.disconnectForcibly(0, 0, false);
    }
}
