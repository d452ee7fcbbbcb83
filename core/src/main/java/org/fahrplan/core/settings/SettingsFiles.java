package org.fahrplan.core.settings;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahrplan.io.Failures;
import org.osgi.framework.Bundle;

/**
 * Keeps Configuration Admin in step with the files named {@code PID.cfg}. Felix FileInstall is not used, as it cannot
 * tell a command when the files are in effect, nor merge two folders.
 */
public final class SettingsFiles implements OperatorSettings, AutoCloseable {
    private static final String SUFFIX = ".cfg";
    private static final long POLL_MILLIS = 500;

    private final Configurations configurations;
    /** For each key, the later folder wins. */
    private final List<Path> folders;

    private final Consumer<String> warn;
    private final ScheduledExecutorService watcher =
            Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "fahrplan-settings"));
    private final Map<String, Map<String, String>> applied = new HashMap<>();
    private final Map<String, Map<String, String>> pinned = new HashMap<>();
    private Map<Path, Map<String, String>> contents = Map.of();
    private Set<String> reported = Set.of();

    /** Reads nothing yet. Settings change in this bundle's name, and so only while it runs. */
    public SettingsFiles(Bundle user, Consumer<String> warn) {
        configurations = new Configurations(user);
        this.warn = warn;
        folders = Stream.of("fahrplan.deploy", "fahrplan.config")
                .map(user.getBundleContext()::getProperty)
                .filter(Objects::nonNull)
                .map(Path::of)
                .toList();
    }

    /** Applies the files now, and each change until closed. */
    @SuppressWarnings("FutureReturnValueIgnored") // A refresh reports its own failures.
    public void follow() {
        refresh();
        watcher.scheduleWithFixedDelay(this::refresh, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Override
    public synchronized void refresh() {
        Set<String> problems = new LinkedHashSet<>();
        Map<String, Map<String, String>> wanted = read(problems);
        Set<String> pids = new TreeSet<>(wanted.keySet());
        pids.addAll(applied.keySet());
        for (String pid : pids) {
            Map<String, String> values = wanted.getOrDefault(pid, Map.of());
            try {
                if (!values.equals(applied.getOrDefault(pid, Map.of()))) {
                    configurations.put(pid, values);
                    applied.put(pid, values);
                }
            } catch (IOException | RuntimeException e) {
                problems.add(pid + SUFFIX + " is not in effect: " + e.getMessage());
            }
        }
        problems.stream().filter(problem -> !reported.contains(problem)).forEach(warn);
        reported = problems;
    }

    @Override
    public synchronized void set(String pid, String key, String value) throws IOException {
        Map<String, Object> values = configurations.get(pid);
        values.put(key, value);
        configurations.put(pid, values);
    }

    @Override
    public synchronized Map<String, String> pin(String pid, Map<String, String> values) throws IOException {
        pinned.put(pid, Map.copyOf(values));
        refresh();
        Map<String, String> all = applied.getOrDefault(pid, Map.of());
        if (!all.entrySet().containsAll(values.entrySet())) {
            throw new IOException("The settings of " + pid + " did not take effect.");
        }
        return all;
    }

    @Override
    public synchronized void close() {
        watcher.shutdown();
    }

    /** By PID. A file that cannot be read keeps the values that it had. */
    private Map<String, Map<String, String>> read(Set<String> problems) {
        Map<Path, Map<String, String>> now = new HashMap<>();
        Map<String, Map<String, String>> wanted = new HashMap<>();
        for (Path file : files(problems)) {
            Map<String, String> values = contents.getOrDefault(file, Map.of());
            try {
                values = parse(file);
            } catch (NoSuchFileException e) {
                continue;
            } catch (IOException | IllegalArgumentException e) {
                problems.add(unreadable(file, e));
            }
            now.put(file, values);
            String name = String.valueOf(file.getFileName());
            wanted.computeIfAbsent(name.substring(0, name.length() - SUFFIX.length()), pid -> new HashMap<>())
                    .putAll(values);
        }
        contents = now;
        pinned.forEach((pid, values) ->
                wanted.computeIfAbsent(pid, any -> new HashMap<>()).putAll(values));
        return wanted;
    }

    private List<Path> files(Set<String> problems) {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            if (Files.isDirectory(folder)) {
                try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, "[!.]*" + SUFFIX)) {
                    found.forEach(files::add);
                } catch (IOException | DirectoryIteratorException e) {
                    problems.add(unreadable(folder, e));
                }
            }
        }
        files.removeIf(file -> !Files.isRegularFile(file));
        return files;
    }

    private static Map<String, String> parse(Path file) throws IOException {
        Properties properties = new Properties();
        // Editors on Windows begin with a byte order mark.
        String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
        properties.load(new StringReader(text));
        Map<String, String> values = new HashMap<>();
        properties.forEach((key, value) -> values.put(key.toString(), value.toString()));
        return values;
    }

    private static String unreadable(Path path, Exception cause) {
        return "Cannot read the settings in " + path + ": " + Failures.cause(cause) + ".";
    }
}
