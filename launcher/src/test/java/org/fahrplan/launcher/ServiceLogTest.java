package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ServiceLogTest {
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private final ServiceLog log = new ServiceLog(new PrintStream(written, true, StandardCharsets.UTF_8));

    private static LogRecord event(String logger, Level level, String message) {
        LogRecord event = new LogRecord(level, message);
        event.setLoggerName(logger);
        event.setInstant(Instant.parse("2025-01-15T06:00:00.123Z"));
        return event;
    }

    private List<String> lines() {
        log.close();
        return written.toString(StandardCharsets.UTF_8).lines().toList();
    }

    @Test
    void aLineHasTimeAndLevelAndLibrariesHaveNone() {
        log.publish(event("org.fahrplan.server", Level.INFO, "Plan {0} is done."));
        log.publish(event("org.eclipse.jetty.http.HttpParser", Level.WARNING, "Authorization: Bearer sesame"));
        log.publish(event("com.vendor", Level.SEVERE, "Too hot."));

        assertThat(lines())
                .containsExactly("2025-01-15T06:00:00Z INFO  Plan {0} is done.", "2025-01-15T06:00:00Z ERROR Too hot.");
    }

    @Test
    void usersTextCannotBeginALine() {
        LogRecord event = event("org.fahrplan.live", Level.WARNING, "a\nb\rc\u2028d\u0085e\u001B[2Jf");
        event.setThrown(new IllegalStateException("g\nh"));
        log.publish(event);

        List<String> lines = lines();
        assertThat(lines.get(0)).startsWith("2025-01-15T06:00:00Z WARN  a b c d e [2Jf");
        assertThat(lines.stream().skip(1)).allMatch(line -> line.startsWith(" "));
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nobodyWaitsForAStreamThatNobodyReads() throws IOException {
        try (PipedInputStream unread = new PipedInputStream(64)) {
            ServiceLog stuck =
                    new ServiceLog(new PrintStream(new PipedOutputStream(unread), true, StandardCharsets.UTF_8));
            for (int n = 0; n < 11_000; n++) {
                stuck.publish(event("org.fahrplan.server", Level.INFO, "Plan " + n));
            }

            assertThat(new String(unread.readNBytes(33), StandardCharsets.UTF_8))
                    .endsWith("Plan 0");
        }
    }
}
