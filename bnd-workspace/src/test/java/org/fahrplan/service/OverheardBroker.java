package org.fahrplan.service;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** A real MQTT broker on loopback, and a client that hears all of its topics. */
final class OverheardBroker implements AutoCloseable {
    final String address;
    private final Server broker = new Server();
    private final MqttClient client;
    private final StringBuffer heard = new StringBuffer();

    OverheardBroker(Path folder) throws IOException, MqttException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Properties settings = new Properties();
        settings.putAll(Map.of(
                "host",
                "127.0.0.1",
                "port",
                "" + port,
                "allow_anonymous",
                "true",
                "persistence_enabled",
                "false",
                "telemetry_enabled",
                "false",
                "data_path",
                folder.toString()));
        broker.startServer(new MemoryConfig(settings));
        address = "127.0.0.1:" + port;
        client = new MqttClient("tcp://" + address, "test", new MemoryPersistence());
        client.connect();
        client.subscribe("#", 0, (topic, message) -> heard.append(topic + " " + message + "\n"));
    }

    /** All messages so far, a line each, once they include this text. */
    String await(String text) throws Exception {
        return Service.awaitText(heard::toString, text);
    }

    void publish(String topic, String payload, boolean retained) throws MqttException {
        client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained);
    }

    @Override
    public void close() throws MqttException {
        client.disconnectForcibly(0, 0, false);
        // Netty lingers for seconds as it stops.
        Thread stopper = new Thread(broker::stopServer);
        stopper.setDaemon(true);
        stopper.start();
    }
}
