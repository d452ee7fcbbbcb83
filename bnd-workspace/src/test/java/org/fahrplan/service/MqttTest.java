package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Stream;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.fahrplan.api.plan.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The bundle in the real process. Its own tests have the details. */
final class MqttTest {
    @TempDir
    Path folder;

    private Service watching(Path home, String url) throws IOException {
        Documents house = Hut.write(folder, "<b>+#", 10);
        return new Service(
                home,
                folder,
                "",
                "--watch",
                house.configuration().toString(),
                house.situation().toString(),
                "--mqtt",
                url);
    }

    @Test
    void publishesRefusesAndLeavesItsWill() throws Exception {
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
        Server broker = new Server();
        broker.startServer(new MemoryConfig(settings));
        String address = "127.0.0.1:" + port;
        MqttClient client = new MqttClient("tcp://" + address, "test", new MemoryPersistence());
        StringBuffer heard = new StringBuffer();
        try {
            client.connect();
            client.subscribe("#", 0, (topic, message) -> heard.append(topic + " " + message + "\n"));
            try (Service service = watching(Service.HOME, "mqtt://plant:secret@" + address)) {
                Service.awaitText(heard::toString, "fahrplan/setpoint/%3Cb%3E%2B%23/electricInputPower 1.5\n");
                Service.awaitText(heard::toString, "homeassistant/sensor/fahrplan/grid_electricOutputPower/config {");
                client.publish("fahrplan/measure/nobody/level", "1".getBytes(StandardCharsets.UTF_8), 1, true);
                Service.awaitText(heard::toString, "fahrplan/refused {");
                assertThat(service.log())
                        .contains("Connected to tcp://" + address)
                        .doesNotContain("secret");
                assertThat(heard).doesNotContain("fahrplan/availability offline");
            }
            Service.awaitText(heard::toString, "fahrplan/availability offline");
        } finally {
            client.disconnectForcibly(0, 0, false);
            // Netty lingers for seconds as it stops.
            Thread stopper = new Thread(broker::stopServer);
            stopper.setDaemon(true);
            stopper.start();
        }
    }

    @Test
    void saysWhatItNeeds() throws Exception {
        try (Service unwatched = new Service(folder, "", "--mqtt", "mqtt://127.0.0.1:1");
                Service wrong = watching(Service.HOME, "http://plant:secret@127.0.0.1:1")) {
            assertThat(List.of(unwatched.exit(), wrong.exit())).containsExactly(2, 2);
            assertThat(unwatched.log()).contains("Add --watch");
            assertThat(wrong.log()).contains("must be mqtt://").doesNotContain("secret");
        }
    }

    @Test
    void allElseWorksWithoutTheBundle() throws Exception {
        Path home = folder.resolve("home");
        try (Stream<Path> files = Files.walk(Service.HOME)) {
            for (Path file : files.toList()) {
                Path name = Service.HOME.relativize(file);
                if (!name.toString().matches(".*(mqtt|solver-scip|solver-highs|\\.jsa).*")) {
                    Files.copy(file, home.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        try (Service service = watching(home, "mqtt://127.0.0.1:1")) {
            assertThat(service.exit()).isEqualTo(2);
            assertThat(service.log()).contains("needs the bundle org.fahrplan.mqtt");
        }
        try (Service service = new Service(home, folder, "").listening()) {
            service.get("/health").is(200);
        }
        Files.delete(home.resolve("bundles/serve/server-" + System.getProperty("fahrplan.version") + ".jar"));
        try (Service service = new Service(home, folder, "")) {
            assertThat(service.exit()).isEqualTo(1);
            assertThat(service.log()).contains("org.fahrplan.server is missing");
        }
    }
}
