package org.fahrplan.series.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Failures;

/** Reads a whole file, if it is an ordinary one of bounded size. */
public final class FileContent {
    public static final int MAX_MEGABYTES = 128;

    private FileContent() {}

    public static byte[] of(Path file) throws InputException {
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + (Files.isDirectory(file) ? " is a folder." : " is no ordinary file."));
        }
        try {
            if (Files.size(file) > (long) MAX_MEGABYTES << 20) {
                throw new InputException(file + " is larger than the limit of " + MAX_MEGABYTES + " MB.");
            }
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + Failures.cause(e) + ".");
        }
    }
}
