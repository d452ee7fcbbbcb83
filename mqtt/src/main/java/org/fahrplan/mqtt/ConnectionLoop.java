package org.fahrplan.mqtt;

import java.net.UnknownHostException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.live.service.Live;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/** The one thread that talks to the broker. It connects again for as long as it takes. */
final class ConnectionLoop implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ConnectionLoop.class);
    private static final long FIRST_PAUSE_MILLIS = 250;
    private static final long LONGEST_PAUSE_MILLIS = 10_000;
    private static final Duration REFRESH = Duration.ofMinutes(1);

    private final BrokerSettings broker;
    private final Topics topics;
    private final Semaphore work = new Semaphore(0);
    private final CountDownLatch closing = new CountDownLatch(1);
    private final CountDownLatch closed = new CountDownLatch(1);
    private String lastLogged = "";

    ConnectionLoop(SettingsParser settings) throws InputException {
        broker = new BrokerSettings(settings);
        topics = Topics.of(settings);
    }

    void start(Live live) {
        Thread thread = new Thread(() -> run(live), "fahrplan-mqtt");
        thread.setDaemon(true);
        thread.start();
    }

    /** A failure that repeats is no news. */
    private void log(Level level, String message) {
        if (!message.equals(lastLogged)) {
            lastLogged = message;
            LOG.atLevel(level).log("MQTT: {}", message);
        }
    }

    private void run(Live live) {
        Live.Listener listener = status -> work.release();
        live.addListener(listener);
        try {
            long pause = FIRST_PAUSE_MILLIS;
            do {
                long began = System.nanoTime();
                attempt(live);
                boolean lasted = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began) > LONGEST_PAUSE_MILLIS;
                pause = lasted ? FIRST_PAUSE_MILLIS : Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
            } while (!closing.await(pause, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            live.removeListener(listener);
            closed.countDown();
        }
    }

    private void attempt(Live live) throws InterruptedException {
        try (BrokerConnection connection = new BrokerConnection(broker, topics, work::release)) {
            connection.open(broker.options(), topics.availability());
            log(Level.INFO, "Connected to " + broker.address() + ".");
            BrokerSync sync = new BrokerSync(connection, topics, live, warning -> log(Level.WARN, warning));
            while (closing.getCount() > 0) {
                if (!connection.isOpen()) {
                    throw new MqttException(MqttException.REASON_CODE_CONNECTION_LOST);
                }
                sync.update();
                if (work.tryAcquire(REFRESH.toSeconds(), TimeUnit.SECONDS)) {
                    work.drainPermits();
                }
            }
            sync.leave();
            log(Level.INFO, "Disconnected from " + broker.address() + ".");
        } catch (MqttException | RuntimeException e) {
            if (closing.getCount() > 0) {
                log(Level.WARN, "No connection to " + broker.address() + ": " + cause(e) + ". Trying again.");
            }
        }
    }

    private static String cause(Exception failure) {
        int code = failure instanceof MqttException mqtt ? mqtt.getReasonCode() : 0;
        if (code == MqttException.REASON_CODE_FAILED_AUTHENTICATION
                || code == MqttException.REASON_CODE_NOT_AUTHORIZED) {
            return "the broker refuses the user or the password";
        }
        Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
        String message = Objects.requireNonNullElse(cause.getMessage(), "the broker has closed it");
        if (cause instanceof SSLException) {
            return "TLS failed. The certificate must name this host, and come from a known authority or that of caFile ("
                    + message + ")";
        }
        return cause instanceof UnknownHostException ? "the host is unknown" : message;
    }

    /** Waits a little for the farewell; without one, the last will speaks. */
    @Override
    public void close() {
        closing.countDown();
        work.release();
        try {
            closed.await(3, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
