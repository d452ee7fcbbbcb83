package org.fahrplan.export.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.io.AtomicFile;
import org.fahrplan.series.input.FileContent;
import org.osgi.service.component.annotations.Component;

/** Reads schedules, and writes them whole or not at all. A name that ends in neither .csv nor .json means HDF5. */
@Component
public final class ScheduleService implements ScheduleFiles {
    private static final String WHAT = "schedule";

    @Override
    public void checkWritable(Path file) throws InputException {
        AtomicFile.check(WHAT, file);
    }

    @Override
    public void write(Schedule schedule, Path file) throws IOException {
        AtomicFile.write(WHAT, file, draft -> {
            switch (ending(file)) {
                case ".csv" -> CsvScheduleWriter.write(schedule, draft);
                case ".json" -> JsonScheduleWriter.write(schedule, draft);
                default -> Hdf5ScheduleWriter.write(schedule, draft);
            }
        });
    }

    @Override
    public Schedule read(Path file, Building building) throws InputException {
        if (!Files.exists(file)) {
            throw new InputException("There is no file " + file + ".");
        }
        byte[] content = FileContent.of(file);
        return switch (ending(file)) {
            case ".csv" -> CsvScheduleReader.read(file.toString(), content, building);
            case ".json" -> JsonScheduleReader.read(file.toString(), content, building);
            default -> Hdf5ScheduleReader.read(file.toString(), content, building);
        };
    }

    private static String ending(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return name.substring(Math.max(0, name.lastIndexOf('.')));
    }
}
