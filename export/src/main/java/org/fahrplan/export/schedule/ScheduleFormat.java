package org.fahrplan.export.schedule;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;

/** A kind of schedule file. Each is a service of this bundle, and is chosen by the ending of a file's name. */
public interface ScheduleFormat {
    /** Such as {@code .csv}, in lower case. */
    String ending();

    /** Fills an empty file. */
    void write(Schedule schedule, Path emptyFile) throws IOException;

    /**
     * Reads a schedule, whoever wrote it. What it does not state is taken from the building.
     *
     * @param fileName what messages call the file
     */
    Schedule read(String fileName, byte[] content, Building building) throws InputException;
}
