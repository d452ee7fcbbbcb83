package org.fahrplan.export.schedule;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.osgi.service.component.annotations.Component;

/** A schedule as JSON. Its reader and writer are classes of their own, so that other runs never load the library. */
@Component
public final class JsonSchedule implements ScheduleFormat {
    @Override
    public String ending() {
        return ".json";
    }

    @Override
    public void write(Schedule schedule, Path emptyFile) throws IOException {
        JsonScheduleWriter.write(schedule, emptyFile);
    }

    @Override
    public Schedule read(String fileName, byte[] content, Building building) throws InputException {
        return JsonScheduleReader.read(fileName, content, building);
    }
}
