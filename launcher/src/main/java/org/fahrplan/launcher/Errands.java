package org.fahrplan.launcher;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The errands that are under way. */
final class Errands {
    private static final long LONGEST_MILLIS = 10_000;
    private static final long POLL_MILLIS = 50;

    private final List<Errand> open = new CopyOnWriteArrayList<>();

    Errand begin(Runnable work) {
        open.removeIf(errand -> !errand.busy());
        Thread thread = new Thread(work, "fahrplan-lifecycle");
        thread.setDaemon(true);
        Errand errand = new Errand(thread, System.nanoTime());
        thread.start();
        open.add(errand);
        return errand;
    }

    /** Waits for all that do not hang. While one still computes, the machine may just be slow. */
    void settle() throws InterruptedException {
        for (Errand errand : open) {
            errand.await(Errand.PATIENCE_MILLIS);
            while (errand.busy()
                    && errand.millis() < LONGEST_MILLIS
                    && open.stream().anyMatch(any -> any.thread().getState() == Thread.State.RUNNABLE)) {
                errand.thread().join(POLL_MILLIS);
            }
        }
    }

    /** Interrupts them all, and tells whether there were any. */
    boolean abandon() {
        open.removeIf(errand -> !errand.busy());
        open.forEach(Errand::interrupt);
        return !open.isEmpty();
    }
}
