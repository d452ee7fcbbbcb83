package org.fahrplan.live;

import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.BoundBuilding;

/** Decides when to plan: after a change that has settled, at a boundary, on a measurement, and after a failure. */
final class ReplanLoop {
    private static final int PATIENCE_POLLS = 10;
    private static final long STOP_MILLIS = 2000;

    private final LiveSettings settings;
    private final Planner planner;
    private final StatusKeeper keeper;
    private final Clock clock;
    private final Runnable changed;
    private final Replanner replanner;
    private final FileWatch watch = new FileWatch();
    private final Thread thread = new Thread(this::run, "fahrplan-live");
    private final CountDownLatch stop = new CountDownLatch(1);

    private boolean due = true;
    private int restlessPolls;
    private long retryNanos;
    private List<AcceptedMeasurement> tried = List.of();
    private List<Horizon> horizons = List.of();
    private List<Integer> units = List.of();

    ReplanLoop(
            LiveSettings settings,
            Planner planner,
            Replanner replanner,
            StatusKeeper keeper,
            Clock clock,
            Runnable changed) {
        this.settings = settings;
        this.planner = planner;
        this.replanner = replanner;
        this.keeper = keeper;
        this.clock = clock;
        this.changed = changed;
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    // No interrupt: it would close the channel of a file that is being saved.
    void close() {
        stop.countDown();
        try {
            thread.join(STOP_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        planner.prepare(Options.DEFAULTS);
        watch.follow(new HashSet<>(List.of(
                settings.documents().configuration(), settings.documents().situation())));
        try {
            do {
                poll();
            } while (!stop.await(settings.poll().toMillis(), TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            keeper.fail("Live operation was interrupted. Restart Fahrplan.");
        }
    }

    private void poll() {
        if (isRestless()) {
            return;
        }
        Instant now = clock.instant();
        List<AcceptedMeasurement> pending = keeper.pending();
        boolean retry = keeper.isTroubled() && System.nanoTime() - retryNanos > 0;
        if (!due && !retry && tried.containsAll(pending) && unitsAt(now).equals(units)) {
            return;
        }
        long began = System.nanoTime();
        due = false;
        tried = pending;
        keeper.saveIfUnsaved();
        try {
            attempt(now);
        } catch (InputException | PlanningException | ModelTooLargeException e) {
            keeper.fail(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            // Operation must outlive whatever one plan does.
            keeper.fail("Planning failed: " + e);
        }
        units = unitsAt(now);
        long ended = System.nanoTime();
        retryNanos = ended + Math.max(PATIENCE_POLLS * settings.poll().toNanos(), 2 * (ended - began));
        changed.run();
    }

    // The documents are read anew each time, as a plug-in may have been replaced.
    private void attempt(Instant now) throws InputException {
        BoundBuilding building = BoundBuilding.of(planner.read(settings.documents()));
        if (watch.follow(building.files()) || isRestless()) {
            // What was read may be torn, or of a file that is not yet known to lie still.
            keeper.introduce(building);
            due = true;
            return;
        }
        BoundBuilding current = replanner.choose(building, now);
        horizons = List.of(building.horizon(), current.horizon());
        due = !replanner.plan(current, now, () -> stop.getCount() == 0);
        if (!due) {
            restlessPolls = 0;
        }
    }

    private boolean isRestless() {
        List<Path> files = watch.changed();
        if (files.isEmpty()) {
            return false;
        }
        due = true;
        restlessPolls++;
        if (restlessPolls > PATIENCE_POLLS && !keeper.isTroubled()) {
            keeper.fail(files.get(0) + " keeps changing. It is read once it has lain still for "
                    + Units.number(settings.poll().toMillis() / 1000.0) + " s.");
        }
        return true;
    }

    private List<Integer> unitsAt(Instant now) {
        return horizons.stream()
                .map(horizon -> HorizonTimes.unitAt(horizon, now))
                .toList();
    }
}
