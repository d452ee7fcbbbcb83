package org.fahrplan.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Makes the framework follow the plug-in folder. Felix FileInstall is not used, as it starts all bundles on its one
 * thread, where an activator that hangs ends all deployment, and as it cannot be asked why a jar was left out.
 */
final class Deployer {
    /** How long the watcher waits for a bundle to start or stop, before it goes on with the others. */
    private static final long STEP_MILLIS = 700;

    private final BundleContext context;
    private final FrameworkWiring wiring;
    private final Path folder;
    private final Path copies;
    private final LifecycleCalls calls = new LifecycleCalls();
    private final Map<Path, FileStamp> handled = new HashMap<>();
    private final Map<Path, Plugin> plugins = new ConcurrentSkipListMap<>();
    /** Earlier contents, which stay at work until the new one is whole. */
    private final Map<Path, Plugin> standIns = new HashMap<>();
    /** Removed, but perhaps still stopping. */
    private final Set<Bundle> leaving = new HashSet<>();

    private Map<Path, FileStamp> seen = Map.of();
    private long serial;

    Deployer(BundleContext context, Path folder, Path copies) {
        this.context = context;
        this.folder = folder;
        this.copies = copies;
        wiring = context.getBundle().adapt(FrameworkWiring.class);
    }

    boolean running() {
        return wiring.getBundle().getState() == Bundle.ACTIVE;
    }

    /** By file name. */
    List<Plugin> plugins() {
        return List.copyOf(plugins.values());
    }

    /** Brings up all that is there now. */
    void deploy() throws IOException, InterruptedException {
        seen = FileStamp.ofJars(folder);
        follow();
        calls.settle();
    }

    /** Acts on each change that was there at the last look too. */
    void follow() throws IOException, InterruptedException {
        Map<Path, FileStamp> before = seen;
        seen = FileStamp.ofJars(folder);
        Set<Path> changed = new TreeSet<>(seen.keySet());
        changed.addAll(handled.keySet());
        changed.removeIf(file ->
                Objects.equals(seen.get(file), handled.get(file)) || !Objects.equals(seen.get(file), before.get(file)));
        if (changed.isEmpty()) {
            return;
        }
        List<Plugin> old = new ArrayList<>();
        changed.forEach(file -> old.addAll(replace(file)));
        leaving.removeIf(bundle -> bundle.getState() == Bundle.UNINSTALLED);
        old.forEach(plugin -> plugin.bundle().ifPresent(leaving::add));
        // The new before the old goes, so that no plan finds an element missing while its jar is replaced.
        install();
        start();
        if (!old.isEmpty()) {
            await(old.stream().map(plugin -> calls.begin(() -> remove(plugin))).toList());
            start();
        }
    }

    /** Interrupts whatever still starts or stops, and tells whether anything did. */
    boolean abandon() {
        return calls.abandon();
    }

    /** Returns what must go. */
    private List<Plugin> replace(Path file) {
        FileStamp stamp = seen.get(file);
        List<Plugin> old = new ArrayList<>();
        Optional.ofNullable(standIns.remove(file)).ifPresent(old::add);
        Optional.ofNullable(plugins.get(file)).ifPresent(old::add);
        if (stamp == null) {
            handled.remove(file);
            plugins.remove(file);
            return old;
        }
        Plugin next = Plugin.read(file, stamp, copies.resolve(++serial + "-" + file.getFileName()));
        handled.put(file, stamp);
        plugins.put(file, next);
        if (next.incomplete() && !old.isEmpty() && old.get(0).bundle().isPresent()) {
            standIns.put(file, old.remove(0));
        }
        return old;
    }

    /** All are installed before any starts, as they may need each other. */
    private void install() {
        for (Plugin plugin : plugins.values()) {
            Map<Bundle, String> others = new HashMap<>();
            Stream.of(context.getBundles()).forEach(bundle -> others.put(bundle, "a part of Fahrplan"));
            Stream.concat(plugins.values().stream(), standIns.values().stream()).forEach(other -> other.bundle()
                    .ifPresent(bundle ->
                            others.replace(bundle, String.valueOf(other.file().getFileName()))));
            others.keySet().removeAll(leaving);
            plugin.install(context, others);
        }
    }

    private void start() throws InterruptedException {
        // In one go, since threads that each resolve their own bundle can make each other fail.
        wiring.resolveBundles(null);
        await(plugins.values().stream()
                .flatMap(plugin -> plugin.start(calls, wiring).stream())
                .toList());
    }

    /** Bundles that used its packages are wired anew, which also frees its class loader. */
    private void remove(Plugin plugin) {
        plugin.remove();
        List<Bundle> pending = plugin.bundle().filter(wiring.getRemovalPendingBundles()::contains).stream()
                .toList();
        if (!pending.isEmpty()) {
            CountDownLatch done = new CountDownLatch(1);
            wiring.refreshBundles(pending, event -> done.countDown());
            try {
                done.await();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private static void await(List<LifecycleCall> begun) throws InterruptedException {
        for (LifecycleCall call : begun) {
            call.await(STEP_MILLIS);
        }
    }
}
