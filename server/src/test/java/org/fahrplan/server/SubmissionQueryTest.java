package org.fahrplan.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fahrplan.api.plan.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubmissionQueryTest {
    @Test
    void takesTheOptionsOfSolveInEitherSpelling() throws Refusal {
        assertThat(SubmissionQuery.parse("wait&solver=a%20b&timeLimit=5&gap=1e-2&best-effort=1&plain=false"))
                .isEqualTo(new SubmissionQuery(new Options("a b", 5.0, 0.01, true, false), true));
        assertThat(SubmissionQuery.parse(null)).isEqualTo(new SubmissionQuery(Options.DEFAULTS, false));
    }

    @ParameterizedTest
    @CsvSource({
        "out=x.h5, is unknown",
        "gap=-1, at least 0",
        "time-limit=1d, at least 0",
        "wait=perhaps, neither true nor false",
        "solver=%z, hexadecimal"
    })
    void refusesAnythingElse(String query, String message) {
        assertThatThrownBy(() -> SubmissionQuery.parse(query))
                .hasMessageContaining(message)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.status()).isEqualTo(400));
    }
}
