package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.CapturedLog;

/** A watched building on the test bed, with a clock that stands still until it is set. */
final class Cabin implements AutoCloseable {
    static final Instant MIDNIGHT = Instant.parse("2026-01-15T00:00:00Z");

    /** Only a test that fails waits this long. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final Path folder;

    private final CapturedLog log = new CapturedLog();

    private final AtomicReference<Instant> now = new AtomicReference<>(MIDNIGHT);
    private LiveOperation live;

    Cabin(Path temporary) throws IOException {
        folder = Files.createDirectories(temporary.resolve("cabin"));
    }

    void start() {
        Map<String, Object> properties = Map.of(
                "configuration", folder.resolve("configuration.xml"),
                "situation", folder.resolve("situation.xml"),
                "data", folder.resolve("data"),
                "maxMeasurementAge", "600",
                "poll", "0.02");
        live = new LiveOperation(
                LiveSettings.of(properties).orElseThrow(),
                service(Planner.class),
                service(ScheduleFiles.class),
                new SetClock(now));
    }

    void stop() {
        if (live != null) {
            live.close();
            live = null;
        }
    }

    Live live() {
        return live;
    }

    <T> T service(Class<T> type) {
        return Workbench.get().service(type);
    }

    /** Each line of the log, after its level. */
    List<String> log() {
        return log.lines();
    }

    Path stateFile() {
        return folder.resolve("data/live/state.json");
    }

    /** Copies all that a folder holds to a place in this one. */
    void copy(Path from, String to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(to).resolve(from.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    static Instant minute(int minutes) {
        return MIDNIGHT.plusSeconds(60L * minutes);
    }

    void at(int minutes) {
        now.set(minute(minutes));
    }

    /** Replaces only the documents that differ, each at once. */
    void write(Scenario scenario) throws IOException {
        Documents drafts = scenario.write(Files.createDirectories(folder.resolve("drafts")));
        for (Path draft : List.of(drafts.configuration(), drafts.situation())) {
            Path file = folder.resolve(draft.getFileName());
            if (!Files.exists(file) || Files.mismatch(draft, file) >= 0) {
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    LiveStatus await(Predicate<LiveStatus> wanted) throws InterruptedException {
        long began = System.nanoTime();
        LiveStatus seen = live.status();
        while (!wanted.test(seen)) {
            assertThat(Duration.ofNanos(System.nanoTime() - began))
                    .as("waiting, but still seeing %s", seen)
                    .isLessThan(PATIENCE);
            Thread.sleep(5);
            seen = live.status();
        }
        return seen;
    }

    LiveStatus await(LiveStatus.State state, String reason) throws InterruptedException {
        return await(status -> status.state() == state && status.reason().contains(reason));
    }

    /** Starts with this building, and waits for a plan. */
    LiveStatus begin(Scenario scenario) throws IOException, InterruptedException {
        write(scenario);
        start();
        return await(status -> status.plan() != null);
    }

    /** Sends a measurement, and waits for the next plan. */
    LiveStatus measured(String id, String attribute, String value) throws InputException, InterruptedException {
        LiveStatus.InForce before = live.status().plan();
        assertThat(live.measure(id, attribute, value, null).used()).isTrue();
        return await(status -> status.plan() != before);
    }

    static double value(LiveStatus status, String id, String dataSet) {
        return status.setPoints().get(id).get(dataSet).value();
    }

    /** Waits for a plan that was made at this minute. */
    LiveStatus planned(int minutes) throws InterruptedException {
        return await(status -> status.plan() != null && status.plan().made().equals(minute(minutes)));
    }

    /** Sets the clock, and waits for the plan. */
    LiveStatus advance(int minutes) throws InterruptedException {
        at(minutes);
        return planned(minutes);
    }

    @Override
    public void close() {
        stop();
        log.close();
    }

    private static final class SetClock extends Clock {
        private final AtomicReference<Instant> now;

        SetClock(AtomicReference<Instant> now) {
            this.now = now;
        }

        @Override
        public ZoneId getZone() {
            return ZoneOffset.UTC;
        }

        @Override
        public Clock withZone(ZoneId zone) {
            return this;
        }

        @Override
        public Instant instant() {
            return now.get();
        }
    }
}
