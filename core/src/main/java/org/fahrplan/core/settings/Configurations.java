package org.fahrplan.core.settings;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Dictionary;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.cm.ConfigurationEvent;
import org.osgi.service.cm.ConfigurationListener;

/** Configuration Admin, made to wait until a change has reached the components. */
final class Configurations {
    private static final String ANY_BUNDLE = "?";
    private static final String MARKER = "org.fahrplan.settings.marker";
    private static final long PATIENCE_SECONDS = 10;

    private final Bundle user;

    Configurations(Bundle user) {
        this.user = user;
    }

    Map<String, Object> get(String pid) throws IOException {
        Dictionary<String, Object> values = configuration(pid).getProperties();
        return values == null ? new HashMap<>() : new HashMap<>(FrameworkUtil.asMap(values));
    }

    /** No values delete the configuration. */
    void put(String pid, Map<String, ?> values) throws IOException {
        if (values.isEmpty()) {
            configuration(pid).delete();
        } else {
            configuration(pid).update(FrameworkUtil.asDictionary(values));
        }
        awaitDelivery();
    }

    private Configuration configuration(String pid) throws IOException {
        ServiceReference<ConfigurationAdmin> reference = context().getServiceReference(ConfigurationAdmin.class);
        ConfigurationAdmin admin = reference == null ? null : context().getService(reference);
        if (admin == null) {
            throw new IOException(
                    "The service ConfigurationAdmin is missing, as a bundle is stopped. See which with 'lb', and start it with 'start ID'.");
        }
        String[] factory = pid.split("~", 2);
        return factory.length == 2
                ? admin.getFactoryConfiguration(factory[0], factory[1], ANY_BUNDLE)
                : admin.getConfiguration(pid, ANY_BUNDLE);
    }

    // The framework's context would hide Configuration Admin from an embedder who has its API on the class path.
    private BundleContext context() throws IOException {
        BundleContext own = user.getBundleContext();
        if (own == null) {
            throw new IOException("The bundle " + user.getSymbolicName() + " is stopped. Start it to change settings.");
        }
        return own;
    }

    // Felix delivers events in order on one thread, so once a later one arrives, every listener has had ours.
    private void awaitDelivery() throws IOException {
        CountDownLatch delivered = new CountDownLatch(1);
        ConfigurationListener listener = event -> {
            if (event.getPid().equals(MARKER) && event.getType() == ConfigurationEvent.CM_DELETED) {
                delivered.countDown();
            }
        };
        ServiceRegistration<?> registration = context().registerService(ConfigurationListener.class, listener, null);
        try {
            Configuration marker = configuration(MARKER);
            marker.update(FrameworkUtil.asDictionary(Map.of()));
            marker.delete();
            if (!delivered.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                throw new IOException("A bundle has not taken its new settings within " + PATIENCE_SECONDS + " s.");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while changing settings.");
        } finally {
            registration.unregister();
        }
    }
}
