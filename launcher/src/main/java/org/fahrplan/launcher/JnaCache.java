package org.fahrplan.launcher;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.BundleWiring;

/**
 * JNA keeps hold of each class that is bound to a native library: through its native stubs, and through a weak map of
 * options whose values refer to their keys, and which no call clears. Each removed solver would keep its class loader.
 */
final class JnaCache {
    private JnaCache() {}

    /** Asked while the bundle is installed. The result is run once it is gone. */
    static Runnable cleanerFor(Bundle bundle) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        if (wiring == null || Bundles.isFragment(bundle)) {
            return () -> {};
        }
        ClassLoader loader = wiring.getClassLoader();
        List<Bundle> jna = wiring.getRequiredWires(BundleRevision.PACKAGE_NAMESPACE).stream()
                .filter(wire -> "com.sun.jna"
                        .equals(wire.getCapability().getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)))
                .map(wire -> wire.getProvider().getBundle())
                .toList();
        return () -> jna.forEach(provider -> forget(provider, loader));
    }

    private static void forget(Bundle provider, ClassLoader loader) {
        try {
            Class<?> jna = provider.loadClass("com.sun.jna.Native");
            Field field = jna.getDeclaredField("typeOptions");
            field.setAccessible(true);
            Map<?, ?> options = (Map<?, ?>) field.get(null);
            for (Object key : options.keySet().toArray()) {
                if (key instanceof Class<?> type && loader.equals(type.getClassLoader()) && !inCall(type)) {
                    jna.getMethod("unregister", Class.class).invoke(null, type);
                    options.remove(type);
                }
            }
        } catch (ReflectiveOperationException | LinkageError | ClassCastException e) {
            // Another version of JNA, or one that does not load here: at worst the class loader stays.
        }
    }

    /** Freeing the stub of a call that has yet to return would crash the process. */
    private static boolean inCall(Class<?> type) {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(
                        frame -> frame.isNativeMethod() && frame.getClassName().equals(type.getName()));
    }
}
