package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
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
        try (OverheardBroker broker = new OverheardBroker(folder)) {
            String address = broker.address;
            try (Service service = watching(Service.HOME, "mqtt://plant:secret@" + address)) {
                broker.await("fahrplan/setpoint/%3Cb%3E%2B%23/electricInputPower 1.5\n");
                broker.await("homeassistant/sensor/fahrplan/grid_electricOutputPower/config {");
                broker.publish("fahrplan/measure/nobody/level", "1", true);
                broker.await("fahrplan/refused {");
                assertThat(service.log())
                        .contains("Connected to tcp://" + address)
                        .doesNotContain("secret");
                assertThat(broker.await("fahrplan/availability online"))
                        .doesNotContain("fahrplan/availability offline");
            }
            broker.await("fahrplan/availability offline");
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
