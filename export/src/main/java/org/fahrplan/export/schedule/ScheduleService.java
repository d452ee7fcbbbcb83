package org.fahrplan.export.schedule;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.io.AtomicFile;
import org.fahrplan.series.input.FileContent;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Reads schedules in every registered format, and writes them whole or not at all. */
@Component
public final class ScheduleService implements ScheduleFiles {
    private static final String WHAT = "schedule";

    private final ScheduleFormat usual;
    private final List<ScheduleFormat> formats = new CopyOnWriteArrayList<>();

    /** The usual format takes every name that no other does. */
    @Activate
    public ScheduleService(@Reference(target = "(usual=true)") ScheduleFormat usual) {
        this.usual = usual;
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addFormat(ScheduleFormat format) {
        formats.add(format);
    }

    void removeFormat(ScheduleFormat format) {
        formats.remove(format);
    }

    @Override
    public void checkWritable(Path file) throws InputException {
        AtomicFile.check(WHAT, file);
    }

    @Override
    public void write(Schedule schedule, Path file) throws IOException {
        AtomicFile.write(WHAT, file, draft -> format(file).write(schedule, draft));
    }

    @Override
    public Schedule read(Path file, Building building) throws InputException {
        if (!Files.exists(file)) {
            throw new InputException("There is no file " + file + ".");
        }
        return format(file).read(file.toString(), FileContent.of(file), building);
    }

    private ScheduleFormat format(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return formats.stream()
                .filter(format -> name.endsWith(format.ending()))
                .findFirst()
                .orElse(usual);
    }
}
