package org.fahrplan.series;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.osgi.service.component.annotations.Component;

/** Reads schedules from HDF5 files, and writes them whole or not at all. */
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

    @Override
    public Schedule read(Path file, Building building) throws InputException {
        return Hdf5ScheduleReader.read(file, building);
    }

    private static String cannotWrite(Path file, IOException failure) {
        return "Cannot write the schedule to " + file + ": " + Wording.cause(failure) + ".";
    }
}
