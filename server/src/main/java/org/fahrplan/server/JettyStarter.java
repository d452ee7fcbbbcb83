package org.fahrplan.server;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.servlet.runtime.HttpServiceRuntime;
import org.osgi.util.tracker.ServiceTracker;

/** Opens Felix's Jetty, which the launcher keeps from listening until it is configured here. */
final class JettyStarter {
    private static final String PID = "org.apache.felix.http";
    private static final long PATIENCE_MILLIS = 60_000;
    private static final int SPARE_THREADS = 32;

    private JettyStarter() {}

    /** Jetty only logs that a port is taken, and would look for a free one on every address. */
    static int freePort(ServerSettings settings) throws IOException {
        try (ServerSocket socket = new ServerSocket(settings.port(), 1, settings.host())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new IOException(
                    "Cannot listen on port " + settings.port() + " of "
                            + settings.host().getHostAddress() + ": " + e.getMessage()
                            + ". Choose another with --port or --host.",
                    e);
        }
    }

    /** Returns the address, once requests are served. */
    static String listen(BundleContext context, ConfigurationAdmin admin, ServerSettings settings, int port)
            throws IOException, InterruptedException {
        InetAddress host = settings.host();
        String name = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        String address = "http://" + name + ":" + port + "/";
        // Each open plan may have a client that waits for it.
        int threads = settings.workers() + settings.queue() + SPARE_THREADS;
        Map<String, Object> properties = Map.of(
                PID + ".enable",
                true,
                PID + ".host",
                host.getHostAddress(),
                "org.osgi.service.http.port",
                String.valueOf(port),
                PID + ".jetty.threadpool.max",
                threads,
                PID + ".jetty.acceptors",
                1,
                PID + ".jetty.selectors",
                1,
                PID + ".jetty.sendServerHeader",
                false);
        ServiceTracker<HttpServiceRuntime, HttpServiceRuntime> runtimes =
                new ServiceTracker<>(context, HttpServiceRuntime.class, null);
        runtimes.open();
        try {
            admin.getConfiguration(PID, "?").update(FrameworkUtil.asDictionary(properties));
            for (long waited = 0; waited < PATIENCE_MILLIS; waited += 10) {
                if (serves(runtimes.getService())) {
                    return address;
                }
                Thread.sleep(10);
            }
            throw new IOException("Jetty did not begin to listen on " + address + ".");
        } finally {
            runtimes.close();
        }
    }

    private static boolean serves(@Nullable HttpServiceRuntime runtime) {
        return runtime != null && runtime.calculateRequestInfoDTO("/health").servletDTO != null;
    }
}
