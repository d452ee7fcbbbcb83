package org.fahrplan.launcher;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.framework.wiring.FrameworkWiring;

/** One content of one file in the plug-in folder, and what became of it. */
final class Plugin {
    private final Path file;
    private final Path copy;
    private final @Nullable JarCopy snapshot;
    private final boolean incomplete;
    private volatile @Nullable Bundle bundle;
    private volatile @Nullable LifecycleCall starting;
    private volatile String problem;

    private Plugin(Path file, Path copy, @Nullable JarCopy snapshot, String problem, boolean incomplete) {
        this.file = file;
        this.copy = copy;
        this.snapshot = snapshot;
        this.problem = problem;
        this.incomplete = incomplete;
    }

    static Plugin read(Path file, FileStamp stamp, Path copy) {
        try {
            return new Plugin(file, copy, JarCopy.take(file, stamp, copy), "", false);
        } catch (JarCopy.RefusedException e) {
            copy.toFile().delete();
            return new Plugin(file, copy, null, String.valueOf(e.getMessage()), e.incomplete);
        }
    }

    Path file() {
        return file;
    }

    boolean incomplete() {
        return incomplete;
    }

    Optional<Bundle> bundle() {
        return Optional.ofNullable(bundle);
    }

    /**
     * Installs it, unless its name and version are taken.
     *
     * @param others the bundles that are to stay, each with the name by which the operator knows it
     */
    void install(BundleContext context, Map<Bundle, String> others) {
        if (bundle != null || snapshot == null) {
            return;
        }
        for (Map.Entry<Bundle, String> other : others.entrySet()) {
            if (snapshot.name().equals(other.getKey().getSymbolicName())
                    && snapshot.version().equals(other.getKey().getVersion())) {
                problem = "It is " + snapshot.name() + " " + snapshot.version() + ", and so is " + other.getValue()
                        + ". It takes over when that one goes.";
                return;
            }
        }
        try {
            bundle = Bundles.install(context, copy);
            problem = "";
        } catch (BundleException e) {
            problem = "It is not a valid bundle: " + StartFailures.cause(e);
        }
    }

    /** Begins to start it, unless it runs already or an operator has stopped it. */
    Optional<LifecycleCall> start(LifecycleCalls calls, FrameworkWiring wiring) {
        Bundle installed = bundle;
        LifecycleCall last = starting;
        if (installed == null || (last != null && (last.busy() || !failed(installed)))) {
            return Optional.empty();
        }
        starting = calls.begin(() -> {
            try {
                Bundles.activate(installed);
                problem = "";
            } catch (BundleException | RuntimeException | LinkageError e) {
                problem = StartFailures.notStarted(wiring, installed, e);
            }
        });
        return Optional.ofNullable(starting);
    }

    private static boolean failed(Bundle bundle) {
        return (bundle.getState() & (Bundle.INSTALLED | Bundle.RESOLVED)) != 0
                && bundle.adapt(BundleStartLevel.class).isPersistentlyStarted();
    }

    /** Runs the bundle's own code, and so may never return. */
    void remove() {
        LifecycleCall last = starting;
        if (last != null) {
            last.interrupt();
        }
        try {
            Bundle installed = bundle;
            if (installed != null) {
                Runnable cleaner = JnaCache.cleanerFor(installed);
                installed.uninstall();
                cleaner.run();
            }
        } catch (BundleException | IllegalStateException e) {
            // An operator was first, or the framework is stopping.
        }
        copy.toFile().delete();
    }

    /** Why it is not at work, in sentences; empty if it is, or if that is the operator's wish. */
    String problem() {
        Bundle installed = bundle;
        LifecycleCall last = starting;
        if (last != null && last.hangs()) {
            return "It hangs: its activator or one of its components does not finish starting.";
        }
        return installed == null || installed.getState() == Bundle.INSTALLED || failed(installed) ? problem : "";
    }

    /** In types of the JDK, which the launcher shares with every bundle. */
    Map<String, String> describe() {
        return Map.of(
                "file", String.valueOf(file.getFileName()),
                "name", snapshot == null ? "" : snapshot.name(),
                "version", snapshot == null ? "" : snapshot.version().toString(),
                "state", state(),
                "problem", problem());
    }

    String state() {
        Bundle installed = bundle;
        LifecycleCall last = starting;
        if (installed == null) {
            return incomplete ? "incomplete" : "refused";
        }
        if (last == null || last.busy()) {
            return "starting";
        }
        return switch (installed.getState()) {
            case Bundle.ACTIVE -> "active";
            case Bundle.STARTING -> "starting";
            case Bundle.UNINSTALLED -> "uninstalled";
            case Bundle.INSTALLED -> "unresolved";
            default -> Bundles.isFragment(installed) ? "attached" : failed(installed) ? "failed" : "stopped";
        };
    }
}
