package org.fahrplan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.live.service.Measurement;
import org.fahrplan.mqtt.service.MqttSettingsCheck;
import org.fahrplan.testtools.CapturedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BrokerTest {
    private static final String AVAILABILITY = "fahrplan/availability";
    private static final String POWER_ENTITY = "homeassistant/sensor/fahrplan/pump_electricInputPower/config";

    @TempDir
    Path folder;

    private final StagedLive live = new StagedLive();
    private final CapturedLog log = new CapturedLog();
    private final List<ConnectionLoop> loops = new ArrayList<>();
    private TestBroker broker;

    @BeforeEach
    void prepare() throws IOException {
        broker = new TestBroker(folder);
        live.at(0, "pump");
    }

    @AfterEach
    void stop() throws Exception {
        loops.forEach(ConnectionLoop::close);
        broker.closeSoon();
        log.close();
        assertThat(log.lines()).noneMatch(line -> line.contains("p@ss"));
    }

    private ConnectionLoop connect(Map<String, String> settings) throws InputException {
        ConnectionLoop loop = new ConnectionLoop(new SettingsParser(MqttSettingsCheck.PID, settings));
        loop.start(live);
        loops.add(loop);
        return loop;
    }

    private ConnectionLoop online() throws Exception {
        ConnectionLoop loop = connect(Map.of("url", broker.url()));
        shows(AVAILABILITY, "online");
        return loop;
    }

    private void shows(String topic, String payload) throws InterruptedException {
        soon(() -> assertThat(broker.topics).containsEntry(topic, payload));
    }

    private void logs(String part) throws InterruptedException {
        soon(() -> assertThat(log.lines()).anyMatch(line -> line.contains(part)));
    }

    private static void soon(Runnable check) throws InterruptedException {
        Instant end = Instant.now().plusSeconds(30);
        while (true) {
            try {
                check.run();
                return;
            } catch (AssertionError e) {
                if (Instant.now().isAfter(end)) {
                    throw e;
                }
                Thread.sleep(20);
            }
        }
    }

    @Test
    void setPointsFollowTheScheduleAndEndWithIt() throws Exception {
        broker.start();
        online();
        broker.listenAfresh();
        shows("fahrplan/setpoint/pump/electricInputPower", "2.2");
        shows("fahrplan/schedule/availability", "online");
        soon(() -> assertThat(broker.topics.get("fahrplan/schedule"))
                .contains("\"electricInputPower\":{\"unit\":\"kW\",\"values\":[2.2,0]}"));

        live.at(1, "pump");
        shows("fahrplan/setpoint/pump/on", "0");
        soon(() -> assertThat(broker.topics.get("fahrplan/status"))
                .contains(
                        "\"state\":\"relaxed\"",
                        "\"ageSeconds\":3600",
                        "\"objective\":5,",
                        "\"what\":\"heat shortage\"",
                        "\"amount\":2.0"));
        assertThat(broker.topics.get("fahrplan/setpoint/pump")).contains("\"until\":\"2025-01-15T02:00:00Z\"");

        live.at(2, "pump");
        soon(() -> assertThat(broker.topics.get("fahrplan/status")).contains("expired", "has run out"));
        assertThat(broker.topics)
                .containsEntry("fahrplan/schedule/availability", "offline")
                .containsKey(POWER_ENTITY);
        assertThat(broker.topics.keySet()).noneMatch(topic -> topic.contains("/setpoint/"));
    }

    @Test
    void entitiesComeAndGoWithTheirComponents() throws Exception {
        broker.start();
        String gone = "homeassistant/sensor/fahrplan/gone_on/config";
        String foreign = "homeassistant/sensor/other/pump/config";
        for (String topic : List.of(gone, foreign, "fahrplan/setpoint/gone/on")) {
            broker.publish(topic, "1", true);
        }
        online();
        soon(() ->
                assertThat(broker.topics).containsKey(foreign).doesNotContainKeys(gone, "fahrplan/setpoint/gone/on"));
        assertThat(broker.topics.get(POWER_ENTITY))
                .contains(
                        "\"device_class\":\"power\"",
                        "\"unit_of_measurement\":\"kW\"",
                        "\"availability_mode\":\"all\"");

        broker.topics.remove(POWER_ENTITY);
        broker.publish("homeassistant/status", "online", false);
        soon(() -> assertThat(broker.topics).containsKey(POWER_ENTITY));

        live.at(0, "<b>", "=1+1", "a/#", "a b", "暖房", "🔥");
        for (String level : List.of("%3Cb%3E", "%3D1%2B1", "a%2F%23", "a%20b", "暖房", "%F0%9F%94%A5")) {
            shows("fahrplan/setpoint/" + level + "/on", "1");
        }
        soon(() -> assertThat(broker.topics.get("homeassistant/binary_sensor/fahrplan/-3Cb-3E_on/config"))
                .contains("\"name\":\"<b> on\"", "\"state_topic\":\"fahrplan/setpoint/%3Cb%3E/on\""));
        assertThat(broker.topics).doesNotContainKeys(POWER_ENTITY, "fahrplan/setpoint/pump/on");
    }

    @Test
    void measurementsArriveUnlessTheirAgeIsUnknown() throws Exception {
        live.at(0, "a+b");
        broker.start();
        broker.publish("fahrplan/measure/a%2Bb/on", "off", true);
        broker.publish(
                "fahrplan/measure/a%2Bb/level", "{\"value\": 7.5, \"time\": \"2025-01-15T01:00:00+01:00\"}", true);
        online();
        soon(() -> assertThat(broker.topics.get("fahrplan/refused")).contains("a%2Bb/on", "has no time"));
        broker.publish("fahrplan/measure/nobody/level", "1", false);
        logs("There is no component nobody.");
        broker.publish("fahrplan/measure/a%2Bb/temperature", " 21\n", false);
        soon(() -> assertThat(live.measured)
                .containsExactly(
                        new Measurement("a+b", "level", "7.5", StagedLive.START, ""),
                        new Measurement("a+b", "temperature", "21", null, "")));
    }

    @Test
    void waitsForTheBrokerAndRepublishesAfterItsRestart() throws Exception {
        ConnectionLoop loop = connect(Map.of("url", broker.url()));
        logs("WARNING MQTT: No connection to tcp://127.0.0.1:" + broker.port);
        broker.start();
        shows("fahrplan/setpoint/pump/on", "1");
        broker.close();
        live.at(1, "pump");
        broker.start();
        shows("fahrplan/setpoint/pump/on", "0");
        shows(AVAILABILITY, "online");
        soon(() -> assertThat(broker.topics).containsKey(POWER_ENTITY));

        loop.close();
        logs("INFO MQTT: Connected to");
        logs("INFO MQTT: Disconnected from");
        shows(AVAILABILITY, "offline");
        soon(() -> assertThat(broker.topics).doesNotContainKey("fahrplan/setpoint/pump/on"));
    }

    @Test
    void theLastWillSpeaksWhenTheConnectionBreaks() throws Exception {
        broker.start();
        SettingsParser settings = new SettingsParser(MqttSettingsCheck.PID, Map.of("url", broker.url()));
        BrokerSettings address = new BrokerSettings(settings);
        try (BrokerConnection connection = new BrokerConnection(address, Topics.of(settings), () -> {})) {
            connection.open(address.options(), AVAILABILITY);
            connection.retain(AVAILABILITY, "online");
            shows(AVAILABILITY, "online");
        }
        shows(AVAILABILITY, "offline");
    }

    @Test
    void tlsNeedsTheAuthorityTheNameAndThePassword() throws Exception {
        String authority = broker.secure(folder).toString();
        broker.start();
        String url = "mqtts://127.0.0.1:" + broker.tlsPort;
        connect(Map.of("url", url));
        logs("PKIX");
        connect(Map.of("url", "ssl://localhost:" + broker.tlsPort, "caFile", authority));
        logs("No name matching localhost");
        connect(Map.of("url", url, "caFile", authority, "username", "plant", "password", "p@ss", "topic", "x"));
        logs("refuses the user or the password");
        assertThat(broker.heard).isEmpty();

        connect(Map.of("url", url, "caFile", authority, "username", "plant", "password", TestBroker.PASSWORD));
        shows(AVAILABILITY, "online");
    }
}
