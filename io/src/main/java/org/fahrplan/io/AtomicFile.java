package org.fahrplan.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.fahrplan.api.plan.InputException;

/** Replaces a file so that a reader sees the old content or the new, even after a power cut. */
public final class AtomicFile {
    private static final int MAX_LINKS = 40;

    /** Fills an empty file. */
    public interface Content {
        void writeTo(Path draft) throws IOException;
    }

    private AtomicFile() {}

    /** Fails if {@link #write} would, as far as that can be known beforehand. */
    public static void check(String what, Path file) throws InputException {
        try {
            if (!isSpecial(file)) {
                Files.delete(createDraft(target(file)));
            }
        } catch (IOException e) {
            throw new InputException(cannotWrite(what, file, Failures.cause(e)));
        }
    }

    /** As {@link #replace}. A failure's message is for the user, and calls the content {@code the <what>}. */
    public static void write(String what, Path file, Content content) throws IOException {
        try {
            replace(file, content);
        } catch (IOException e) {
            throw new IOException(cannotWrite(what, file, Failures.cause(e)), e);
        }
    }

    public static String cannotWrite(String what, Path file, String cause) {
        return "Cannot write the " + what + " to " + file + ": " + cause + ".";
    }

    /** Writes the whole file, or leaves what was there as it was. */
    public static void replace(Path file, Content content) throws IOException {
        if (isSpecial(file)) {
            pour(file, content);
            return;
        }
        Path target = target(file);
        Path draft = createDraft(target);
        try {
            keepAccess(target, draft);
            content.writeTo(draft);
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        ifPossible(() -> {
            try (FileChannel folder = FileChannel.open(folder(target))) {
                folder.force(true);
            }
        });
    }

    private static boolean isSpecial(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    // A device or a pipe is written to, never replaced.
    private static void pour(Path file, Content content) throws IOException {
        Path draft = Files.createTempFile("fahrplan", ".tmp");
        try {
            content.writeTo(draft);
            try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.WRITE)) {
                Files.copy(draft, out);
            }
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    // Where links lead, even if nothing is there yet.
    private static Path target(Path file) throws IOException {
        Path target = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(target); links++) {
            if (links == MAX_LINKS) {
                throw new IOException("it is a link that leads in a circle");
            }
            target = target.resolveSibling(Files.readSymbolicLink(target));
        }
        return target;
    }

    private static Path folder(Path target) {
        return Objects.requireNonNullElse(target.getParent(), target);
    }

    // Unlike a temporary file, this one gets the permissions of any new file.
    private static Path createDraft(Path target) throws IOException {
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        if (!Files.isDirectory(folder(target))) {
            throw new IOException("there is no folder " + folder(target));
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new IOException("it is read-only");
        }
        String name =
                ".fahrplan-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return Files.createFile(target.resolveSibling(name));
    }

    private static void keepAccess(Path target, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            ifPossible(() -> view.setGroup(old.group()));
            ifPossible(() -> view.setPermissions(old.permissions()));
            ifPossible(() -> view.setOwner(old.owner()));
        }
    }

    private interface Step {
        void run() throws IOException;
    }

    private static void ifPossible(Step step) {
        try {
            step.run();
        } catch (IOException ignored) {
            // Not every user or file system may do this, and the file is sound without it.
        }
    }
}
