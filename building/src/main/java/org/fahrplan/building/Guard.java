package org.fahrplan.building;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.api.plan.PlanningException;
import org.jspecify.annotations.Nullable;

/**
 * Calls into a plug-in, on a thread of its own. Whatever goes wrong there, a hang too, fails that one call with a
 * message that names the plug-in.
 *
 * @param seconds how long a component's code may take
 */
public record Guard(double seconds) {
    public static final Guard DEFAULT = new Guard(20);

    private static final long POLL_MILLISECONDS = 50;

    public <T> T call(String who, Supplier<T> call) {
        long began = System.nanoTime();
        return call(who, call, () -> (System.nanoTime() - began) / 1e9 > seconds);
    }

    /** Gives up once the call is overdue. Its thread is then interrupted and left behind. */
    public static <T> T call(String who, Supplier<T> call, BooleanSupplier overdue) {
        FutureTask<T> task = new FutureTask<>(call::get);
        Thread thread = new Thread(task, "fahrplan-plugin");
        thread.setDaemon(true);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                    thread.interrupt();
                } catch (TimeoutException e) {
                    if (overdue.getAsBoolean() && task.cancel(true)) {
                        throw new PlanningException(who + " hangs: it did not return in time.", e);
                    }
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof PlanningException own) {
                throw own;
            }
            if (e.getCause() instanceof ModelTooLargeException limit) {
                throw limit;
            }
            throw new PlanningException(who + " failed: " + describe(e.getCause()), e.getCause());
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static String describe(@Nullable Throwable failure) {
        if (failure instanceof OutOfMemoryError) {
            return "Java ran out of memory. Give it more with -Xmx, or plan for fewer time units.";
        }
        if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
            return describe(failure.getCause());
        }
        return String.valueOf(failure);
    }
}
