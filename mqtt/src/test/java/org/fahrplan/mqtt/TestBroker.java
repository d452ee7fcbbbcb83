package org.fahrplan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import io.moquette.broker.security.IAuthenticator;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Moquette on loopback, which forgets everything when it stops, and a client that hears all topics. */
final class TestBroker implements AutoCloseable {
    static final String USER = "plant";
    static final String PASSWORD = "p@ss:w/rd+ä";

    final int port = freePort();
    final int tlsPort = freePort();
    final Map<String, String> topics = new ConcurrentHashMap<>();
    final List<String> heard = new CopyOnWriteArrayList<>();

    private final Properties settings = new Properties();
    private Server server;
    private MqttClient client;

    TestBroker(Path folder) throws IOException {
        settings.putAll(Map.of(
                "host", "127.0.0.1",
                "port", "" + port,
                "allow_anonymous", "false",
                "persistence_enabled", "false",
                "telemetry_enabled", "false",
                "data_path", folder.toString(),
                "netty.mqtt.message_size", "1000000"));
    }

    private static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Adds TLS with a new certificate for 127.0.0.1 alone, and gives that as PEM. */
    Path secure(Path folder) throws Exception {
        Path store = folder.resolve("keys.jks");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-alias",
                        "broker",
                        "-dname",
                        "CN=broker",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        "changeit")
                .redirectErrorStream(true)
                .start();
        String output = new String(keytool.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
        settings.putAll(Map.of(
                "ssl_port",
                "" + tlsPort,
                "jks_path",
                store.toString(),
                "key_store_password",
                "changeit",
                "key_manager_password",
                "changeit"));
        byte[] certificate = KeyStore.getInstance(store.toFile(), "changeit".toCharArray())
                .getCertificate("broker")
                .getEncoded();
        return Files.writeString(
                folder.resolve("ca.pem"),
                "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate)
                        + "\n-----END CERTIFICATE-----\n");
    }

    String url() {
        return "mqtt://" + USER + ":" + PASSWORD + "@127.0.0.1:" + port;
    }

    void start() throws Exception {
        IAuthenticator door = (id, user, password) ->
                USER.equals(user) && Arrays.equals(password, PASSWORD.getBytes(StandardCharsets.UTF_8));
        server = new Server();
        server.startServer(new MemoryConfig(settings), List.of(), null, door, null);
        listenAfresh();
    }

    /** From now on, {@link #topics} holds only what is retained or new. */
    void listenAfresh() throws MqttException {
        hangUp();
        topics.clear();
        client = new MqttClient("tcp://127.0.0.1:" + port, MqttClient.generateClientId(), new MemoryPersistence());
        MqttConnectOptions options = new MqttConnectOptions();
        options.setUserName(USER);
        options.setPassword(PASSWORD.toCharArray());
        client.setTimeToWait(30_000);
        client.connect(options);
        client.subscribe("#", 0, (topic, message) -> {
            String payload = new String(message.getPayload(), StandardCharsets.UTF_8);
            heard.add(topic + " " + payload);
            topics.compute(topic, (key, old) -> payload.isEmpty() ? null : payload);
        });
    }

    void publish(String topic, String payload, boolean retained) throws MqttException {
        client.publish(topic, payload.getBytes(StandardCharsets.UTF_8), 1, retained);
    }

    private void hangUp() throws MqttException {
        if (client != null) {
            client.disconnect(0);
            client.close();
            client = null;
        }
    }

    /** Netty lingers for seconds as it stops, which only a restart on the same port must wait for. */
    void closeSoon() throws MqttException {
        hangUp();
        Thread stopper = new Thread(server::stopServer);
        stopper.setDaemon(true);
        stopper.start();
    }

    @Override
    public void close() throws MqttException {
        hangUp();
        if (server != null) {
            server.stopServer();
            server = null;
        }
    }
}
