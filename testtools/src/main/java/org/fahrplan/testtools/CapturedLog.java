package org.fahrplan.testtools;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** What Fahrplan logs until this is closed. The test needs slf4j-jdk14 on its class path. */
public final class CapturedLog extends Handler implements AutoCloseable {
    private final Logger ours = Logger.getLogger("org.fahrplan");
    private final List<String> lines = new CopyOnWriteArrayList<>();

    /** Also silences the console. */
    public CapturedLog() {
        LogManager.getLogManager().reset();
        ours.addHandler(this);
    }

    /** Each with its level first. */
    public List<String> lines() {
        return List.copyOf(lines);
    }

    @Override
    public void publish(LogRecord event) {
        lines.add(event.getLevel() + " " + event.getMessage());
    }

    @Override
    public void flush() {
        // Nothing is buffered.
    }

    @Override
    public void close() {
        ours.removeHandler(this);
    }
}
