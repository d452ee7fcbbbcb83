package org.fahrplan.launcher;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogManager;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.jul.JULServiceProvider;

/** The log of {@code serve}. SLF4J hands each event to the JDK's logging, and this writes it as one line. */
final class ServiceLog extends Handler {
    /** Held, as a logger forgets its level otherwise. */
    private static final Logger OURS = Logger.getLogger("org.fahrplan");

    private static final Pattern LIBRARIES =
            Pattern.compile("(org\\.eclipse\\.(jetty|paho)|org\\.apache\\.felix|io\\.jhdf)\\b.*");

    private final PrintStream out;

    /** If nobody reads the stream, lines are lost, but no plan waits. */
    private final ExecutorService writer = new ThreadPoolExecutor(
            1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(10_000), new ThreadPoolExecutor.DiscardPolicy());

    ServiceLog(PrintStream out) {
        this.out = out;
    }

    /** Must come before the first use of SLF4J, which would find the silent provider on the class path. */
    void install() {
        System.setProperty("slf4j.provider", JULServiceProvider.class.getName());
        System.setProperty("slf4j.internal.verbosity", "WARN");
        LogManager.getLogManager().reset();
        Logger.getLogger("").setLevel(Level.WARNING);
        Logger.getLogger("").addHandler(this);
        OURS.setLevel(Level.INFO);
    }

    @Override
    public void publish(LogRecord event) {
        if (LIBRARIES.matcher(String.valueOf(event.getLoggerName())).matches()) {
            return;
        }
        String level = event.getLevel().equals(Level.SEVERE)
                ? "ERROR"
                : event.getLevel().equals(Level.WARNING) ? "WARN " : "INFO ";
        String line = event.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + level + " "
                + plain(new SimpleFormatter().formatMessage(event)) + describe(event.getThrown());
        writer.execute(() -> out.print(line + System.lineSeparator()));
    }

    private static String describe(@Nullable Throwable failure) {
        if (failure == null || System.getenv("FAHRPLAN_DEBUG") == null) {
            return failure == null ? "" : " " + plain(failure.toString());
        }
        StringWriter trace = new StringWriter();
        failure.printStackTrace(new PrintWriter(trace));
        return trace.toString()
                .lines()
                .map(line -> System.lineSeparator() + "    " + plain(line))
                .collect(Collectors.joining());
    }

    /** Users' text must neither begin a line of its own, nor steer a terminal. */
    private static String plain(@Nullable String text) {
        return String.valueOf(text).replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", " ");
    }

    @Override
    public void flush() {
        // Each line is written as soon as it can be.
    }

    /** The JDK calls this as the process exits. */
    @Override
    public void close() {
        writer.shutdown();
        try {
            writer.awaitTermination(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
