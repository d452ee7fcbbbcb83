package org.fahrplan.launcher;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Looks at the plug-in folder several times a second, which works on every file system, and reports what it finds. */
final class PluginWatcher {
    private final long pollMillis = Math.max(1, Long.getLong("fahrplan.poll", 250));
    private @Nullable Deployer watched;
    private @Nullable Thread thread;
    private Map<Plugin, String> told = Map.of();
    private volatile Consumer<String> changes = ignored -> {};
    private final List<String> warnings = new ArrayList<>();
    private Consumer<String> listener = warnings::add;

    /** Returns once the plug-ins that are there now are up. */
    void start(Deployer deployer) throws IOException, InterruptedException {
        watched = deployer;
        deployer.deploy();
        report(deployer, true);
        thread = new Thread(() -> watch(deployer), "fahrplan-watcher");
        thread.setDaemon(true);
        thread.start();
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    synchronized void onWarning(Consumer<String> action) {
        warnings.forEach(action);
        warnings.clear();
        listener = action;
    }

    void onChange(Consumer<String> action) {
        changes = action;
    }

    /** Tells whether a bundle is stuck in starting or stopping. */
    boolean stop() throws InterruptedException {
        if (thread != null) {
            thread.interrupt();
            thread.join(LifecycleCall.PATIENCE_MILLIS);
        }
        return watched != null && watched.abandon();
    }

    private void watch(Deployer deployer) {
        String trouble = "";
        while (deployer.running()) {
            try {
                Thread.sleep(pollMillis);
                deployer.follow();
                report(deployer, false);
                trouble = "";
            } catch (InterruptedException e) {
                return;
            } catch (IOException | RuntimeException e) {
                if (deployer.running() && !trouble.equals(e.toString())) {
                    trouble = e.toString();
                    warn("The plug-in folder cannot be followed: " + trouble);
                }
            }
        }
    }

    /** Each problem and each state once. A jar that arrives bit by bit is no problem. */
    private void report(Deployer deployer, boolean atStart) {
        Map<Plugin, String> now = new HashMap<>();
        for (Plugin plugin : deployer.plugins()) {
            String problem = plugin.problem();
            boolean wrong = !problem.isEmpty() && (atStart || !plugin.incomplete());
            String news = problem.isEmpty() ? plugin.state() + "." : "left out. " + problem;
            now.put(plugin, news);
            if (!news.equals(told.get(plugin))) {
                Consumer<String> audience = wrong ? this::warn : changes;
                audience.accept("The plug-in " + plugin.file() + " is " + news);
            }
        }
        for (Plugin plugin : told.keySet()) {
            if (now.keySet().stream().noneMatch(other -> other.file().equals(plugin.file()))) {
                changes.accept("The plug-in " + plugin.file() + " is removed.");
            }
        }
        told = now;
    }

    private synchronized void warn(String warning) {
        listener.accept(warning);
    }
}
