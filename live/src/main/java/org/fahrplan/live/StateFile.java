package org.fahrplan.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fahrplan.io.AtomicFile;
import org.fahrplan.io.Failures;

/** Keeps schedule, state and measurements in one file, so that they always belong together. */
final class StateFile {
    /** The file may be sound, but is not for this release. The message says why. */
    static final class UnknownFormatException extends Exception {
        private static final long serialVersionUID = 1;

        UnknownFormatException(String why) {
            super(why);
        }
    }

    private final Path folder;
    private final Path json;
    private final Path binary;

    /** A file that was not read is set aside rather than overwritten or removed. */
    private final List<Path> unread = new ArrayList<>();

    StateFile(Path folder) {
        this.folder = folder;
        json = folder.resolve("state.json");
        binary = folder.resolve("state");
    }

    /** A file that cannot be read is reported. */
    SavedState load(Consumer<String> notice) {
        Stream.of(json, binary).filter(Files::exists).forEach(unread::add);
        // There are two after a crash during the change of format, or after a return to 1.0.0.
        Path file = unread.stream()
                .max(Comparator.comparing(each -> each.toFile().lastModified()))
                .orElse(null);
        if (file == null) {
            return SavedState.EMPTY;
        }
        String why;
        try {
            SavedState saved = file.equals(json) ? StateJson.read(file) : BinaryStateReader.read(file);
            unread.remove(file);
            return saved;
        } catch (UnknownFormatException e) {
            why = e.getMessage();
        } catch (IOException | RuntimeException e) {
            why = "it is damaged or unreadable (" + Failures.cause(e) + ")";
        }
        notice.accept("The saved state in " + file + " was not used: " + why + ". It is kept as state.unread-*.");
        return SavedState.EMPTY;
    }

    /** Replaces the file whole, or leaves it as it was. The message of a failure is for the user. */
    void save(SavedState saved) throws IOException {
        String text = StateJson.write(saved);
        try {
            Files.createDirectories(folder);
            for (Path file : List.copyOf(unread)) {
                if (Files.exists(file)) {
                    Files.move(file, Files.createTempFile(folder, "state.unread-", ""), StandardCopyOption.ATOMIC_MOVE);
                }
                unread.remove(file);
            }
            AtomicFile.replace(json, draft -> Files.writeString(draft, text));
            Files.deleteIfExists(binary);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot save the state to " + json + ": " + Failures.cause(e)
                            + ". A restart would go on from an older one.",
                    e);
        }
    }
}
