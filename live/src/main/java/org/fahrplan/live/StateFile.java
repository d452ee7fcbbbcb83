package org.fahrplan.live;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.DateTimeException;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.fahrplan.io.AtomicFile;
import org.fahrplan.io.Failures;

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
            why = "it is damaged or unreadable (" + Failures.cause(e) + ")";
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
        try {
            Files.createDirectories(folder);
            if (foreign && Files.exists(file)) {
                Files.move(file, Files.createTempFile(folder, "state.unread-", ""), StandardCopyOption.ATOMIC_MOVE);
            }
            foreign = false;
            AtomicFile.replace(file, draft -> Files.write(draft, bytes.toByteArray()));
        } catch (IOException e) {
            throw new IOException(
                    "Cannot save the state to " + file + ": " + Failures.cause(e)
                            + ". A restart would go on from an older one.",
                    e);
        }
    }
}
