package org.fahrplan.live.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementMessageTest {
    private static final Instant START = Instant.parse("2025-01-15T00:00:00Z");

    @ParameterizedTest
    @ValueSource(strings = {"1736899200", "1736899200.5", "\"2025-01-15 01:00:00+01:00\"", "\"2025-01-15T00:00:00Z\""})
    void bothTransportsTakeTheSameTimes(String time) throws InputException {
        String fields = "\"value\": true, \"time\": " + time + "}";
        MeasurementMessage expected = new MeasurementMessage("pump", "on", "true", START);

        assertThat(MeasurementMessage.ofPayload("pump", "on", "{" + fields)).isEqualTo(expected);
        assertThat(MeasurementMessage.ofRequest("{\"component\": \"pump\", \"attribute\": \"on\", " + fields))
                .containsExactly(expected);
    }

    @Test
    void aSensorMaySendMoreBesideTheTime() throws InputException {
        assertThat(MeasurementMessage.ofPayload(
                        "tank", "level", "{\"battery\": {\"low\": false}, \"value\": 8.50, \"time\": 1736899200}"))
                .isEqualTo(new MeasurementMessage("tank", "level", "8.50", START));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"{", "{}", "{\"value\":null}", "{\"value\":1,\"timestamp\":5}", "{\"value\":1,\"time\":\"noon\"}"
            })
    void refusesDoubtfulMeasurements(String payload) {
        assertThatThrownBy(() -> MeasurementMessage.ofPayload("tank", "level", payload))
                .isInstanceOf(InputException.class);
        assertThatThrownBy(() -> MeasurementMessage.ofRequest(
                        payload.replace("{\"", "{\"component\":\"a\",\"attribute\":\"b\",\"")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Send one object");
    }
}
