package org.fahrplan.cli.framework;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.fahrplan.core.folder.PluginListing;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds the services that only some commands need, at the moment at which they do. */
public final class Registry {
    private Registry() {}

    /** This bundle's context. */
    public static BundleContext context() {
        return FrameworkUtil.getBundle(Registry.class).getBundleContext();
    }

    /** The framework's context, which outlives any bundle that the operator stops. */
    public static BundleContext framework(BundleContext context) {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).getBundleContext();
    }

    /** The service stays in use until it is unregistered. */
    public static <S> S find(BundleContext context, Class<S> type) throws IOException {
        ServiceReference<S> reference = context.getServiceReference(type);
        S service = reference == null ? null : context.getService(reference);
        if (service == null) {
            throw new IOException("The service " + type.getSimpleName()
                    + " is missing, as a bundle is stopped. See which with 'lb', and start it with 'start ID'.");
        }
        return service;
    }

    /** The service of a bundle that may not be installed. Its type is then missing too, and so is asked for lazily. */
    public static <S> Optional<S> optional(Supplier<Class<S>> type) {
        try {
            return Optional.of(find(context(), type.get()));
        } catch (IOException | NoClassDefFoundError e) {
            return Optional.empty();
        }
    }

    /** The launcher's list of the plug-in folder. */
    public static Supplier<?> pluginFolder() {
        try {
            return context()
                    .getService(context()
                            .getServiceReferences(Supplier.class, PluginListing.LAUNCHER)
                            .iterator()
                            .next());
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e);
        }
    }
}
