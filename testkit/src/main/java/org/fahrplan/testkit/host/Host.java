package org.fahrplan.testkit.host;

/** Offers Fahrplan's services, and takes in plug-ins. */
public interface Host {
    /** The best service of a type. */
    <T> T service(Class<T> type);

    /** Adds a plug-in ahead of the installed ones, and returns what takes it away again. */
    Runnable add(Class<?> type, Object plugin);
}
