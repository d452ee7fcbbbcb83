package org.fahrplan.live;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** One file for schedule and state, so that they always belong together: a line of text, then gzip with its checksum. */
final class StateFile {
    private static final String HEAD = "Fahrplan live state, format 1";
    private static final byte[] HEAD_LINE = (HEAD + "\n").getBytes(StandardCharsets.US_ASCII);

    private final Path folder;
    private final Path file;
    private boolean foreign;

    StateFile(Path folder) {
        this.folder = folder;
        file = folder.resolve("state");
    }

    /** A file that cannot be read is reported, and later set aside rather than overwritten. */
    Memory load(Consumer<String> notice) {
        if (!Files.exists(file)) {
            return Memory.EMPTY;
        }
        String why;
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            if (Arrays.equals(in.readNBytes(HEAD_LINE.length), HEAD_LINE)) {
                byte[] checked = new GZIPInputStream(in).readAllBytes();
                return new MemoryReader(new DataInputStream(new ByteArrayInputStream(checked))).memory();
            }
            why = "it does not begin with \"" + HEAD + "\"";
        } catch (IOException | DateTimeException e) {
            why = "it is damaged or unreadable (" + cause(e) + ")";
        }
        foreign = true;
        notice.accept("The saved state in " + file + " was not used: " + why + ". It is kept as state.unread-*.");
        return Memory.EMPTY;
    }

    /** Replaces the file whole, or leaves it as it was. The message of a failure is for the user. */
    void save(Memory memory) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(HEAD_LINE);
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            new MemoryWriter(out).memory(memory);
        }
        Path draft = folder.resolve("state.new");
        try {
            Files.createDirectories(folder);
            Files.write(draft, bytes.toByteArray());
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (foreign && Files.exists(file)) {
                Files.move(file, Files.createTempFile(folder, "state.unread-", ""), StandardCopyOption.ATOMIC_MOVE);
            }
            foreign = false;
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(
                    "Cannot save the state to " + file + ": " + cause(e) + ". A restart would go on from an older one.",
                    e);
        }
        try (FileChannel entries = FileChannel.open(folder)) {
            entries.force(true);
        } catch (IOException ignored) {
            // Not every system can sync a folder, and the file is sound without it.
        }
    }

    private static String cause(Exception failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String message = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return message == null ? failure.toString() : message;
    }
}
