package org.fahrplan.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.HashSet;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.mqtt.service.MqttSettingsCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    @Test
    void differentIdsNeverShareATopicOrAnEntity() {
        Random dice = new Random(9);
        String[] parts = {"a", "A", "_", "-", "%", "2", "B", "+", "#", "/", " ", "$", "ä", "暖", "🔥", "\n", "%2B", "-2B"
        };
        Set<String> ids = new HashSet<>();
        while (ids.size() < 3000) {
            ids.add(dice.ints(1 + dice.nextInt(4), 0, parts.length)
                    .mapToObj(i -> parts[i])
                    .collect(Collectors.joining()));
        }
        for (String id : ids) {
            assertThat(Topics.level(id)).doesNotContain("+", "#", "/", " ", "\n");
            assertThat(Topics.decode(Topics.level(id))).isEqualTo(id);
            assertThat(Topics.identifier(id)).matches("[a-zA-Z0-9-]+");
        }
        assertThat(ids.stream().map(Topics::identifier).distinct()).hasSameSizeAs(ids);
    }

    @ParameterizedTest
    @CsvSource({
        "mqtt://broker, tcp://broker:1883",
        "MQTTS://u:s%40cret@broker/, ssl://broker:8883",
        "tcp://[::1]:1884, tcp://[::1]:1884",
        "ssl://me@home:s@cret@127.0.0.1:1, ssl://127.0.0.1:1"
    })
    void readsUrls(String url, String address) throws InputException {
        BrokerSettings broker = new BrokerSettings(new SettingsParser(MqttSettingsCheck.PID, Map.of("url", url)));
        assertThat(broker.address()).isEqualTo(address);
        assertThat(broker.options().getPassword()).isEqualTo(url.contains("@") ? "s@cret".toCharArray() : null);
    }

    @ParameterizedTest
    @CsvSource({
        "http://u:secret@broker, topic, a, must be mqtt://",
        "mqtt://u:secret, topic, a, must be mqtt://",
        "mqtt://u:secret@-, topic, a, must be mqtt://",
        "mqtt://u:secret@broker:70000, topic, a, between 1 and 65535",
        "mqtt://broker, password, secret, needs a user",
        "mqtt://broker, caFile, ca.pem, must begin with mqtts://",
        "mqtts://broker, caFile, absent.pem, does not exist",
        "mqtts://broker, caFile, pom.xml, must hold certificates",
        "mqtt://broker, topic, a/#, setting topic"
    })
    void refusesSettingsWithoutQuotingThePassword(String url, String key, String value, String message) {
        InputException refusal = catchThrowableOfType(
                InputException.class, () -> new DefaultMqttSettingsCheck().check(Map.of("url", url, key, value)));

        assertThat(refusal.messages())
                .singleElement()
                .asString()
                .contains(message)
                .doesNotContain("secret");
    }
}
