package org.fahrplan.launcher;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.felix.framework.FrameworkFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;

/**
 * A running Felix with the bundles and plug-ins of a home folder. It never writes to the home, so any number may run on
 * the same one.
 */
public final class Launcher implements AutoCloseable {
    /** The API and the bundles whose types appear in it: they must all come from the same class loader. */
    private static final Set<String> API_BUNDLES =
            Set.of("org.fahrplan.api", "jakarta.xml.bind-api", "jakarta.activation-api");

    private static final long STOP_MILLIS = 3000;
    /** A bundle that is stuck keeps the framework from stopping, however long we wait. */
    private static final long STUCK_MILLIS = 300;

    private final FrameworkCache cache;
    private final Framework framework;
    private final PluginWatcher watcher = new PluginWatcher();

    private Launcher(Home home, String exports, boolean embedded) throws IOException {
        cache = new FrameworkCache();
        Map<String, String> settings = new HashMap<>(home.properties());
        settings.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
        settings.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, exports);
        // Felix logs to standard output, which belongs to the command.
        settings.put("felix.log.level", System.getProperty("felix.log.level", "0"));
        // Otherwise a bundle could see a class of the application that it never imported.
        settings.put("felix.bootdelegation.implicit", "false");
        // A jar's new content starts before the old one stops. The deployer itself refuses true duplicates.
        settings.put(Constants.FRAMEWORK_BSNVERSION, Constants.FRAMEWORK_BSNVERSION_MULTIPLE);
        // Declarative Services would print stack traces. The planner reports a component that fails.
        settings.put("ds.log.enabled", String.valueOf(System.getenv("FAHRPLAN_DEBUG") != null));
        // Left alone, Jetty would listen on every address as soon as its bundle starts. The server opens it.
        settings.put("org.apache.felix.http.require.config", "true");
        settings.put("org.apache.felix.http.enable", "false");
        // The URL handlers of a JVM can be set only once, and those of an application are not ours to take.
        settings.put("felix.service.urlhandlers", String.valueOf(!embedded));
        framework = new FrameworkFactory().newFramework(settings);
    }

    /** Starts every bundle of the home, the API among them. */
    static Launcher start(Home home) throws IOException, BundleException {
        return launch(home, false);
    }

    /**
     * Starts an installation inside this process, with its own plug-ins. The API is taken from the class path, so that
     * the caller can use the services by their types: it needs {@code lib/launcher.jar} and the jars in {@code sdk}.
     * The operator's settings in {@code etc} are not read.
     *
     * @throws IOException if the folder is no installation, or a damaged one
     */
    public static Launcher embed(Path home) throws IOException {
        return embed(Home.at(home));
    }

    /** The same, with the plug-ins of another folder in place of its own. */
    public static Launcher embed(Path home, Path plugins) throws IOException {
        return embed(Home.at(home).deploying(plugins));
    }

    static Launcher embed(Home home) throws IOException {
        try {
            return launch(home, true);
        } catch (BundleException e) {
            throw new IOException("The installation in " + home.folder() + " is damaged. " + e.getMessage(), e);
        }
    }

    private static Launcher launch(Home home, boolean embedded) throws IOException, BundleException {
        StringJoiner exports = new StringJoiner(",");
        List<Path> bundles = new ArrayList<>();
        for (Path jar : home.bundles()) {
            if (embedded && API_BUNDLES.contains(Home.header(jar, Constants.BUNDLE_SYMBOLICNAME))) {
                exports.add(Home.header(jar, Constants.EXPORT_PACKAGE));
            } else {
                bundles.add(jar);
            }
        }
        exports.add(Home.header(home.loggingApi(), Constants.EXPORT_PACKAGE));
        Launcher launcher = new Launcher(home, exports.toString(), embedded);
        try {
            launcher.startBundles(bundles);
            launcher.startPlugins(home.deploy());
            return launcher;
        } catch (IOException | BundleException | RuntimeException e) {
            launcher.close();
            throw e;
        }
    }

    /** The framework's own context. */
    public BundleContext context() {
        return framework.getBundleContext();
    }

    /**
     * The best-ranked service of a type.
     *
     * @throws NoSuchElementException if there is none
     */
    public <S> S service(Class<S> type) {
        return service(type, null);
    }

    /**
     * The best-ranked service of a type among those that match a filter, such as {@code (name=value)}.
     *
     * @throws NoSuchElementException if there is none
     */
    public <S> S service(Class<S> type, @Nullable String filter) {
        try {
            return context().getServiceReferences(type, filter).stream()
                    .max((one, other) -> one.compareTo(other))
                    .map(context()::getService)
                    .orElseThrow(() -> new NoSuchElementException(
                            "No bundle provides the service " + type.getName() + (filter == null ? "" : " " + filter)));
        } catch (InvalidSyntaxException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    /** Why plug-ins were left out so far, unless {@link #onWarning} has been told. */
    public List<String> warnings() {
        return watcher.warnings();
    }

    /** Hands over those warnings, and each later one as it arises. */
    public void onWarning(Consumer<String> action) {
        watcher.onWarning(action);
    }

    /** Tells of each plug-in that comes, goes or changes its state from now on, unless that is a warning. */
    void onChange(Consumer<String> action) {
        watcher.onChange(action);
    }

    /** Stops the framework and removes its cache. */
    @Override
    public void close() {
        try (cache) {
            boolean stuck = watcher.stop();
            framework.stop();
            framework.waitForStop(stuck ? STUCK_MILLIS : STOP_MILLIS);
        } catch (BundleException e) {
            throw new IllegalStateException("Felix did not stop: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void startBundles(List<Path> jars) throws BundleException {
        framework.start();
        List<Bundle> bundles = new ArrayList<>();
        for (Path jar : jars) {
            bundles.add(Bundles.install(context(), jar));
        }
        for (Bundle bundle : bundles) {
            Bundles.activate(bundle);
        }
    }

    private void startPlugins(Path folder) throws IOException {
        Deployer deployer = new Deployer(
                context(), folder, Files.createDirectory(cache.folder().resolve("plugins")));
        Supplier<List<Map<String, String>>> jars =
                () -> deployer.plugins().stream().map(Plugin::describe).toList();
        context().registerService(Supplier.class, jars, FrameworkUtil.asDictionary(Map.of("fahrplan.jars", true)));
        try {
            watcher.start(deployer);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted while starting the plug-ins.");
        }
    }
}
