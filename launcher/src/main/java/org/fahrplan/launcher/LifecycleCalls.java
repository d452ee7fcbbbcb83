package org.fahrplan.launcher;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The calls that are under way. */
final class LifecycleCalls {
    private static final long LONGEST_MILLIS = 10_000;
    private static final long POLL_MILLIS = 50;

    private final List<LifecycleCall> open = new CopyOnWriteArrayList<>();

    LifecycleCall begin(Runnable work) {
        open.removeIf(call -> !call.busy());
        Thread thread = new Thread(work, "fahrplan-lifecycle");
        thread.setDaemon(true);
        LifecycleCall call = new LifecycleCall(thread, System.nanoTime());
        thread.start();
        open.add(call);
        return call;
    }

    /** Waits for all that do not hang. While one still computes, the machine may just be slow. */
    void settle() throws InterruptedException {
        for (LifecycleCall call : open) {
            call.await(LifecycleCall.PATIENCE_MILLIS);
            while (call.busy()
                    && call.millis() < LONGEST_MILLIS
                    && open.stream().anyMatch(any -> any.thread().getState() == Thread.State.RUNNABLE)) {
                call.thread().join(POLL_MILLIS);
            }
        }
    }

    /** Interrupts them all, and tells whether there were any. */
    boolean abandon() {
        open.removeIf(call -> !call.busy());
        open.forEach(LifecycleCall::interrupt);
        return !open.isEmpty();
    }
}
