package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.export.json.Fields;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/** One plan while the process runs. Of an ended one, only its line in the list stays in memory. */
final class Job implements Monitor {
    static final String RESULT = "result.json";

    final Ticket ticket;
    final Path folder;

    private final int maxSeconds;
    private final CountDownLatch over = new CountDownLatch(1);
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile @Nullable Building building;
    private volatile boolean stop;
    private volatile @Nullable Progress progress;
    private volatile @Nullable Map<String, @Nullable Object> summary;
    private volatile @Nullable Refusal trouble;

    private record Progress(long began, double best, double bound) {
        double seconds() {
            return (System.nanoTime() - began) / 1e9;
        }
    }

    /** The building is null after a restart, and is then read again. */
    Job(Ticket ticket, Path folder, @Nullable Building building, int maxSeconds) {
        this.ticket = ticket;
        this.folder = folder;
        this.building = building;
        this.maxSeconds = maxSeconds;
    }

    /** True for one caller only, who must then end it. */
    boolean take() {
        return taken.compareAndSet(false, true);
    }

    Building building(Planner planner) throws InputException {
        Building known = building;
        return known != null
                ? known
                : planner.read(Ticket.documents(folder, ticket.configuration(), ticket.situation()));
    }

    void begin() {
        progress = new Progress(System.nanoTime(), Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    void stop() {
        stop = true;
    }

    boolean stopped() {
        return stop;
    }

    boolean overdue() {
        Progress now = progress;
        return now != null && now.seconds() > maxSeconds;
    }

    @Override
    public boolean cancelled() {
        return stop || overdue();
    }

    @Override
    public void progress(double best, double bound) {
        Progress now = progress;
        if (now != null) {
            progress = new Progress(now.began(), best, bound);
        }
    }

    /** The result is on the disk, unless there is trouble, which then says why not. */
    void end(Map<String, @Nullable Object> result, @Nullable Refusal why) {
        Map<String, @Nullable Object> brief = new LinkedHashMap<>(result);
        brief.keySet().removeAll(Set.of("explanation", "conflicts", "warnings", "errors"));
        building = null;
        trouble = why;
        summary = brief;
    }

    /** Lets those go who wait for it. */
    void release() {
        over.countDown();
    }

    boolean await(long seconds) throws InterruptedException {
        return over.await(seconds, TimeUnit.SECONDS);
    }

    boolean ended() {
        return summary != null;
    }

    boolean running() {
        return progress != null && !ended();
    }

    Optional<Refusal> trouble() {
        return Optional.ofNullable(trouble);
    }

    Map<String, @Nullable Object> summary() {
        Map<String, @Nullable Object> known = summary;
        if (known != null) {
            return known;
        }
        Progress now = progress;
        if (now == null) {
            return ticket.fields("queued", "queued");
        }
        Map<String, @Nullable Object> fields = ticket.fields("running", "running");
        fields.put(
                "progress",
                Map.of(
                        "seconds", now.seconds(),
                        "objective", now.best(),
                        "bound", now.bound(),
                        "gap", Fields.gap(now.best(), now.bound())));
        return fields;
    }

    Map<String, @Nullable Object> details() throws IOException {
        Map<String, @Nullable Object> brief = summary();
        if (!ended()) {
            return brief;
        }
        Refusal why = trouble;
        return why != null ? ticket.failure(why.messages()) : Json.read(folder.resolve(RESULT));
    }
}
