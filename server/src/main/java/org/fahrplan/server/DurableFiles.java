package org.fahrplan.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.io.AtomicFile;

/** Writing that outlasts a kill or a power cut. */
final class DurableFiles {
    private DurableFiles() {}

    /** The file is there whole, or as it was. */
    static void write(Path file, String text) throws IOException {
        AtomicFile.replace(file, draft -> Files.write(draft, text.getBytes(StandardCharsets.UTF_8)));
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
