package org.fahrplan.server;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahrplan.io.Failures;

/**
 * Where plans are kept, each in a folder of its own. One is filled and emptied under a draft's name, so that it comes
 * and goes in one step.
 */
final class DataFolder implements AutoCloseable {
    private static final String FORMAT = "1";
    private static final String DRAFT = ".draft";
    private static final String ID = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";
    private static final long LEAST_FREE_BYTES = 1 << 20;

    private final Path plans;
    private final FileChannel lock;
    private final Pattern ownPaths;

    private DataFolder(Path plans, FileChannel lock) {
        this.plans = plans;
        this.lock = lock;
        ownPaths = Pattern.compile(Pattern.quote(plans + File.separator) + ID + "(\\" + DRAFT
                + ")?[/\\\\]((configuration|situation)[/\\\\])?");
    }

    /** Takes the folder for this process alone. The system frees it however the process ends. */
    static DataFolder open(Path folder) throws IOException {
        try {
            if (Files.isRegularFile(folder)) {
                throw new IOException("it is a file");
            }
            Files.createDirectories(folder);
            FileChannel lock =
                    FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            try {
                if (lock.tryLock() == null) {
                    throw new IOException("another Fahrplan is using it");
                }
                checkFormat(folder.resolve("format"));
                return new DataFolder(Files.createDirectories(folder.resolve("plans")), lock);
            } catch (IOException e) {
                lock.close();
                throw e;
            }
        } catch (IOException e) {
            throw new IOException(
                    "Cannot use the data folder " + folder + ": " + Failures.cause(e) + ". Choose another with --data.",
                    e);
        }
    }

    private static void checkFormat(Path file) throws IOException {
        if (!Files.exists(file)) {
            DurableFiles.write(file, FORMAT + "\n");
        }
        String found = Files.readString(file).strip();
        if (!found.equals(FORMAT)) {
            throw new IOException("it has format " + found + ", and this Fahrplan knows format " + FORMAT);
        }
    }

    /** The ids of all plans. Drafts that a kill left behind are removed. */
    List<String> recover() throws IOException {
        List<String> ids = new ArrayList<>();
        try (Stream<Path> entries = Files.list(plans)) {
            for (Path entry : entries.toList()) {
                String name = String.valueOf(entry.getFileName());
                if (name.matches(ID)) {
                    ids.add(name);
                } else if (name.matches(ID + "\\" + DRAFT)) {
                    DurableFiles.deleteAll(entry);
                }
            }
        }
        return ids;
    }

    static String newId() {
        return UUID.randomUUID().toString();
    }

    Path plan(String id) {
        return plans.resolve(id);
    }

    Path draft(String id) {
        return plans.resolve(id + DRAFT);
    }

    void accept(String id) throws IOException {
        DurableFiles.syncAll(draft(id));
        DurableFiles.rename(draft(id), plan(id));
    }

    void remove(String id) throws IOException {
        if (Files.exists(plan(id))) {
            DurableFiles.rename(plan(id), draft(id));
        }
        DurableFiles.deleteAll(draft(id));
    }

    /** Messages for a client, who knows its files by their names alone. */
    List<String> withoutPaths(List<String> messages) {
        return messages.stream()
                .map(message -> ownPaths.matcher(message).replaceAll(""))
                .toList();
    }

    long freeBytes() {
        return plans.toFile().getUsableSpace();
    }

    void checkRoom() throws Refusal {
        if (!Files.isWritable(plans)) {
            throw new Refusal(500, "The data folder is gone, or read-only.");
        }
        if (freeBytes() < LEAST_FREE_BYTES) {
            throw full();
        }
    }

    Refusal refusal(IOException failure) {
        String reason = Failures.cause(failure);
        return reason.matches("(?is).*(no space|enough space|quota|file too large).*") || freeBytes() < LEAST_FREE_BYTES
                ? full()
                : new Refusal(500, withoutPaths(List.of("Cannot use the data folder: " + reason + ".")));
    }

    private static Refusal full() {
        return new Refusal(507, "The data folder's disk is full. Delete plans, lower the setting keep, or make room.");
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }
}
