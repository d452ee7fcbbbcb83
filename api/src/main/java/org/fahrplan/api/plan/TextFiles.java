package org.fahrplan.api.plan;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Writes text as safely as schedules are written. An OSGi service. Messages call the text {@code the <what>}. */
@ProviderType
public interface TextFiles {
    /**
     * Makes sure, before a long solve, that the file could be written.
     *
     * @throws InputException if its folder is missing or read-only, or it is a folder itself
     */
    void checkWritable(String what, Path file) throws InputException;

    /**
     * Writes the whole file in UTF-8, or leaves what was there as it was.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    void write(String what, String text, Path file) throws IOException;
}
