package org.fahrplan.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.launcher.Embedding;
import org.fahrplan.launcher.Launcher;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.support.EmbeddedSettings;
import org.fahrplan.support.Patience;
import org.fahrplan.testkit.Scenario;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** A watched building on a real Felix, with a clock that stands still until it is set. */
final class Cabin implements AutoCloseable {
    static final Instant MIDNIGHT = Instant.parse("2026-01-15T00:00:00Z");

    final Path folder;
    private final Launcher launcher;
    private final Bundle bundle;
    private final AtomicReference<Instant> now = new AtomicReference<>(MIDNIGHT);

    Cabin(Path temporary) throws IOException, BundleException {
        folder = temporary.resolve("cabin");
        Path config = Files.createDirectories(temporary.resolve("etc"));
        Files.write(
                config.resolve("org.fahrplan.live.cfg"),
                Stream.of(
                                "configuration=" + folder.resolve("configuration.xml"),
                                "situation=" + folder.resolve("situation.xml"),
                                "data=" + folder.resolve("data"),
                                "maxMeasurementAge=600",
                                "poll=0.02")
                        .map(line -> line.replace('\\', '/'))
                        .toList());
        launcher = Embedding.of(Embedding.HOME.resolve("plugins"), config, "serve");
        launcher.context().registerService(Clock.class, new Standing(now), null);
        EmbeddedSettings.apply(launcher);
        bundle = Stream.of(launcher.context().getBundles())
                .filter(each -> "org.fahrplan.live".equals(each.getSymbolicName()))
                .findFirst()
                .orElseThrow();
    }

    /** Stops, and removes all files. */
    void reset() throws IOException, BundleException {
        stop();
        Files.createDirectories(folder);
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        Files.createDirectories(folder);
        at(0);
    }

    void start() throws BundleException {
        bundle.start();
    }

    void stop() throws BundleException {
        bundle.stop();
    }

    Live live() {
        return service(Live.class);
    }

    <T> T service(Class<T> type) {
        return launcher.service(type);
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
        return Patience.until(() -> live().status(), wanted, "another status");
    }

    LiveStatus await(LiveStatus.State state, String reason) throws InterruptedException {
        return await(status -> status.state() == state && status.reason().contains(reason));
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
        launcher.close();
    }

    private static final class Standing extends Clock {
        private final AtomicReference<Instant> now;

        Standing(AtomicReference<Instant> now) {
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
