package org.fahrplan.api.plan;

import java.io.IOException;
import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;

/** Writes and reads schedule files: CSV or JSON if the name ends so, else HDF5. An OSGi service. */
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

    /**
     * Reads a schedule for this building, whoever wrote it. Where the file states no start, step or price unit, the
     * building's are assumed. Whether it fits the building otherwise is for {@link Planner#check} to say.
     *
     * @throws InputException if it is no schedule file, or a data set has another length than the horizon
     */
    Schedule read(Path file, Building building) throws InputException;
}
