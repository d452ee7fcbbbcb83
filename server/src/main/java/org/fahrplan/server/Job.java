package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.export.json.PlanSummary;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/** One plan while the process runs. Of an ended one, only its line in the list stays in memory. */
final class Job implements Monitor {

    final JobRequest request;
    final Path folder;

    private final int maxSeconds;
    private final CountDownLatch over = new CountDownLatch(1);
    private final AtomicBoolean taken = new AtomicBoolean();
    private volatile @Nullable Building building;
    private volatile boolean stop;
    private volatile @Nullable Progress progress;
    private volatile @Nullable JobResult result;
    private volatile @Nullable Refusal trouble;

    private record Progress(long began, double best, double bound) {
        double seconds() {
            return (System.nanoTime() - began) / 1e9;
        }
    }

    /** The building is null after a restart, and is then read again. */
    Job(JobRequest request, Path folder, @Nullable Building building, int maxSeconds) {
        this.request = request;
        this.folder = folder;
        this.building = building;
        this.maxSeconds = maxSeconds;
    }

    /** The folder's name, whatever the request in it says. */
    String id() {
        return String.valueOf(folder.getFileName());
    }

    String location() {
        return "/plans/" + id();
    }

    /** True for one caller only, who must then end it. */
    boolean take() {
        return taken.compareAndSet(false, true);
    }

    Building building(Planner planner) throws InputException {
        Building known = building;
        return known != null ? known : planner.read(request.documents(folder));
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
    void end(JobResult how, @Nullable Refusal why) {
        building = null;
        trouble = why;
        result = how.brief();
    }

    /** Lets those go who wait for it. */
    void release() {
        over.countDown();
    }

    boolean await(long seconds) throws InterruptedException {
        return over.await(seconds, TimeUnit.SECONDS);
    }

    boolean ended() {
        return result != null;
    }

    boolean running() {
        return progress != null && !ended();
    }

    Optional<Refusal> trouble() {
        return Optional.ofNullable(trouble);
    }

    /** Empty unless it has ended, and has not failed. */
    Optional<PlanSummary> plan() {
        return Optional.ofNullable(result).map(JobResult::plan);
    }

    /** Its line in the list of plans. */
    Map<String, @Nullable Object> summary() {
        JobResult known = result;
        if (known != null) {
            return answer(known);
        }
        Progress now = progress;
        if (now == null) {
            return Json.join(head("queued", "queued"));
        }
        Search search = new Search(now.seconds(), now.best(), now.bound(), PlanSummary.gap(now.best(), now.bound()));
        return Json.join(head("running", "running"), Map.of("progress", search));
    }

    Map<String, @Nullable Object> details() throws IOException {
        if (!ended()) {
            return summary();
        }
        Refusal why = trouble;
        return why != null ? answer(JobResult.failure(why.messages())) : Json.read(folder.resolve(JobResult.FILE));
    }

    /** As it is stored and served. */
    Map<String, @Nullable Object> answer(JobResult how) {
        return Json.join(
                head(how.state(), how.status()), Objects.requireNonNullElse(how.plan(), Map.of()), how.details());
    }

    /** How the log names it. */
    @Override
    public String toString() {
        return "Plan " + id() + " of " + Json.of(request.building());
    }

    private Head head(String state, String status) {
        return new Head(id(), request.building(), request.submitted(), state, status);
    }

    private record Head(String id, String building, Instant submitted, String state, String status) {}

    private record Search(double seconds, double objective, double bound, double gap) {}
}
