package org.fahrplan.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Writing that outlasts a kill or a power cut. */
final class Disk {
    private Disk() {}

    /** The file is there whole, or as it was. */
    static void write(Path file, String text) throws IOException {
        Path draft = file.resolveSibling(file.getFileName() + ".tmp");
        Files.write(draft, text.getBytes(StandardCharsets.UTF_8));
        sync(draft);
        rename(draft, file);
    }

    static void rename(Path from, Path to) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        sync(to.resolveSibling(""));
    }

    static void syncAll(Path folder) throws IOException {
        for (Path file : deepestFirst(folder)) {
            sync(file);
        }
    }

    static void deleteAll(Path folder) throws IOException {
        for (Path file : Files.exists(folder) ? deepestFirst(folder) : List.<Path>of()) {
            Files.deleteIfExists(file);
        }
    }

    /** Why it failed, without the file's name. */
    static String reason(IOException failure) {
        if (failure.getCause() instanceof IOException cause) {
            return reason(cause);
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException known ? known.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, failure.getClass().getSimpleName());
    }

    private static List<Path> deepestFirst(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted(Comparator.reverseOrder()).toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getCause());
        }
    }

    private static void sync(Path file) throws IOException {
        boolean folder = Files.isDirectory(file);
        try (FileChannel channel =
                FileChannel.open(file, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
            channel.force(true);
        } catch (IOException e) {
            // Not every system can do this for a folder.
            if (!folder) {
                throw e;
            }
        }
    }
}
