package org.fahrplan.launcher;

/** A call that runs a bundle's own code, on a thread of its own, since it may never return. */
record LifecycleCall(Thread thread, long began) {
    /** After so long, it counts as hanging. */
    static final long PATIENCE_MILLIS = 2000;

    boolean busy() {
        return thread.isAlive();
    }

    boolean hangs() {
        return busy() && millis() >= PATIENCE_MILLIS;
    }

    void interrupt() {
        thread.interrupt();
    }

    /** Waits for its end, until it is so old. */
    void await(long ageMillis) throws InterruptedException {
        thread.join(Math.max(1, ageMillis - millis() + 1));
    }

    long millis() {
        return (System.nanoTime() - began) / 1_000_000;
    }
}
