package org.fahrplan.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsParserTest {
    @Test
    void readsValuesOfAnyTypeAndFallsBackOnDefaults() throws InputException {
        SettingsParser settings =
                new SettingsParser("pid", Map.of("name", " a ", "port", 80, "poll", "2.5e-1", "x.y", 1));

        assertThat(settings.text("name", "b")).isEqualTo("a");
        assertThat(settings.wholeNumber("port", 8080, 0, 99)).isEqualTo(80);
        assertThat(settings.seconds("poll", 1)).isEqualTo(Duration.ofMillis(250));
        assertThat(settings.number("gap", 0.5)).isEqualTo(0.5);
        assertThat(settings.unknown(List.of("name", "port"))).containsExactly("poll");
        assertThat(settings.problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "NaN", "1e999", "5s"})
    void warnsOfAWrongNumberButRefusesAWrongWholeNumber(String text) {
        SettingsParser settings = new SettingsParser("pid", Map.of("key", text));

        assertThat(settings.number("key", 3)).isEqualTo(3);
        assertThat(settings.seconds("key", 4)).isEqualTo(Duration.ofSeconds(4));
        assertThat(settings.problems())
                .containsExactly(
                        "pid.cfg: key=" + text + " is not a number of at least 0, so 3 is used.",
                        "pid.cfg: key=" + text + " is not a number of seconds from 0.01 to 10000000, so 4 is used.");
        assertThatThrownBy(() -> settings.wholeNumber("key", 1, 0, 9))
                .isInstanceOf(InputException.class)
                .hasMessage("The setting key is \"" + text + "\", but must be a whole number from 0 to 9.");
    }
}
