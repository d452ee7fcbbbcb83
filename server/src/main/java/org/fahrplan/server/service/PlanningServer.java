package org.fahrplan.server.service;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.InputException;

/** The HTTP service. Nothing listens until it is started, with all settings in place. */
public interface PlanningServer {
    /** That of its settings. */
    String PID = "org.fahrplan.server";

    /** Where it listens, and where it keeps its plans. */
    record Started(String address, Path data) {}

    /**
     * Returns once requests are served.
     *
     * @throws InputException if a setting is wrong
     * @throws IOException if the port or the data folder cannot be used
     */
    Started start() throws InputException, IOException, InterruptedException;
}
