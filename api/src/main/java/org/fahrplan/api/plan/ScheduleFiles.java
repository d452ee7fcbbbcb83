package org.fahrplan.api.plan;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Writes and reads schedule files. An OSGi service. */
@ProviderType
public interface ScheduleFiles {
    /**
     * Makes sure, before a long solve, that the file could be written.
     *
     * @throws InputException if its folder is missing or read-only, or it is a folder itself
     */
    void checkWritable(Path file) throws InputException;

    /**
     * Writes the whole file, or leaves what was there as it was.
     *
     * @throws IOException with a message for the user that names the file and the cause
     */
    void write(Schedule schedule, Path file) throws IOException;
}
