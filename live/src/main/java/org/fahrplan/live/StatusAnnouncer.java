package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.jspecify.annotations.Nullable;

/** Tells the listeners of every change. It has its own thread, so that a long solve delays no set point. */
final class StatusAnnouncer {
    private static final Duration LONGEST_TICK = Duration.ofMillis(100);

    private final StatusKeeper keeper;
    private final OperationLog log;
    private final Set<Live.Listener> listeners = ConcurrentHashMap.newKeySet();
    private final ScheduledThreadPoolExecutor thread = new ScheduledThreadPoolExecutor(
            1,
            task -> {
                Thread daemon = new Thread(task, "fahrplan-live-status");
                daemon.setDaemon(true);
                return daemon;
            },
            new ThreadPoolExecutor.DiscardPolicy());
    private final ScheduledFuture<?> ticks;
    private @Nullable LiveStatus last;

    StatusAnnouncer(StatusKeeper keeper, Duration poll, OperationLog log) {
        this.keeper = keeper;
        this.log = log;
        long millis = Math.min(poll.toMillis(), LONGEST_TICK.toMillis());
        ticks = thread.scheduleWithFixedDelay(this::announce, millis, millis, TimeUnit.MILLISECONDS);
    }

    void add(Live.Listener listener) {
        listeners.add(listener);
        thread.execute(() -> {
            if (!announce() && listeners.contains(listener)) {
                tell(listener, keeper.status());
            }
        });
    }

    void remove(Live.Listener listener) {
        listeners.remove(listener);
    }

    /** Looks for a change without waiting for the next tick. */
    void check() {
        thread.execute(this::announce);
    }

    void close() {
        ticks.cancel(false);
        thread.shutdownNow();
    }

    private boolean announce() {
        LiveStatus now = keeper.status();
        if (last != null && timeless(now).equals(last)) {
            return false;
        }
        last = timeless(now);
        listeners.forEach(listener -> tell(listener, now));
        return true;
    }

    private static LiveStatus timeless(LiveStatus status) {
        return new LiveStatus(
                Instant.EPOCH,
                status.building(),
                status.components(),
                status.state(),
                status.reason(),
                status.plan(),
                status.unit(),
                status.measurements());
    }

    private void tell(Live.Listener listener, LiveStatus status) {
        try {
            listener.changed(status);
        } catch (RuntimeException | LinkageError e) {
            // The others must still hear of it, now and later.
            log.warn("A listener to live operation failed: " + e);
        }
    }
}
