package org.fahrplan.export.schedule;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.series.input.Wording;

/** Writes a schedule in HDF5: a group for each component. */
final class Hdf5ScheduleWriter {
    /** With a longer name, or a much longer text, jhdf silently writes a broken file. */
    private static final int MAX_BYTES = 254;

    private Hdf5ScheduleWriter() {}

    static void write(Schedule schedule, Path emptyFile) throws IOException {
        Horizon horizon = schedule.horizon();
        try (WritableHdfFile file = HdfFile.write(emptyFile)) {
            for (var field : ScheduleHead.of(schedule).entrySet()) {
                file.putAttribute(
                        field.getKey(), field.getValue() instanceof String words ? text(words) : field.getValue());
            }
            for (var component : schedule.components().entrySet()) {
                WritableGroup group = file.putGroup(name(component.getKey()));
                for (var entry : notEmpty(component.getValue(), schedule).entrySet()) {
                    Schedule.DataSet set = entry.getValue();
                    group.putDataset(name(entry.getKey()), ScheduleHead.values(set, horizon))
                            .putAttribute("unit", text(set.unit()));
                }
            }
        } catch (HdfException e) {
            throw new IOException(e);
        }
    }

    // jhdf overwrites an empty group if it comes last, and HDF5's own library then crashes on the file.
    private static Map<String, Schedule.DataSet> notEmpty(Map<String, Schedule.DataSet> sets, Schedule schedule) {
        return sets.isEmpty()
                ? Map.of("financialInput", new Schedule.DataSet(schedule.priceUnit(), Series.ZERO))
                : sets;
    }

    private static String name(String name) throws IOException {
        if (name.isBlank() || name.equals(".") || name.contains("/")) {
            throw new IOException(Wording.quote(name) + " cannot be a name in HDF5");
        }
        return text(name);
    }

    private static String text(String text) throws IOException {
        if (text.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES) {
            throw new IOException(Wording.quote(text) + " is longer than " + MAX_BYTES + " bytes");
        }
        return text;
    }
}
