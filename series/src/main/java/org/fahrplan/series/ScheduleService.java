package org.fahrplan.series;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.osgi.service.component.annotations.Component;

/** Writes schedules as HDF5 files, whole or not at all. */
@Component
public final class ScheduleService implements ScheduleFiles {
    @Override
    public void checkWritable(Path file) throws InputException {
        try {
            AtomicFile.check(file);
        } catch (IOException e) {
            throw new InputException(cannotWrite(file, e));
        }
    }

    @Override
    public void write(Schedule schedule, Path file) throws IOException {
        try {
            AtomicFile.write(file, draft -> Hdf5Schedule.write(schedule, draft));
        } catch (IOException e) {
            throw new IOException(cannotWrite(file, e), e);
        }
    }

    private static String cannotWrite(Path file, IOException failure) {
        return "Cannot write the schedule to " + file + ": " + Wording.cause(failure) + ".";
    }
}
