package org.fahrplan.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerSettingsTest {
    @Test
    void listensOnLoopbackWithAFolderForEachPort() throws InputException {
        ServerSettings settings = ServerSettings.of(Map.of("service.pid", "any", "names", "Plant, b"));

        assertThat(settings.host().isLoopbackAddress()).isTrue();
        assertThat(settings.port()).isEqualTo(8080);
        assertThat(settings.names()).containsExactlyInAnyOrder("127.0.0.1", "plant", "b");
        assertThat(settings.dataFolder(8081)).endsWithRaw(Path.of("8081"));
    }

    @ParameterizedTest
    @CsvSource({
        "prot, 1, prot is unknown",
        "port, 65536, from 0 to 65535",
        "workers, 0, from 1 to 256",
        "host, 0.0.0.0, needs a token",
        "token, open sesame, only ASCII"
    })
    void refusesAWrongValueWithoutQuotingTheToken(String key, String value, String message) {
        assertThatThrownBy(() -> ServerSettings.of(Map.of(key, value)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message)
                .hasMessageNotContaining("sesame");
    }
}
