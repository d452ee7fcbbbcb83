package org.fahrplan.export.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Schedule.DataSet;
import org.fahrplan.testtools.Hdf5Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ScheduleServiceTest {
    private final ScheduleService service = new ScheduleService();

    @TempDir
    Path folder;

    private static Schedule schedule(int units, List<String> ids) {
        ZonedDateTime start = ZonedDateTime.parse("2025-01-15T00:00+01:00[Europe/Berlin]");
        Map<String, DataSet> sets = Map.of(
                "temperature", new DataSet("°C", Series.of(units, t -> t + 0.5)),
                "on", new DataSet("1", Series.constant(1)));
        Map<String, Map<String, DataSet>> components = new HashMap<>(Map.of("idle", Map.of()));
        ids.forEach(id -> components.put(id, sets));
        return new Schedule(
                new Horizon(units, 0.25, start, true),
                "feasible",
                513,
                Double.NEGATIVE_INFINITY,
                "scip",
                "ct",
                components);
    }

    private Path write(String name, int units, String... ids) throws IOException {
        service.write(schedule(units, List.of(ids)), folder.resolve(name));
        return folder.resolve(name);
    }

    private static Object temperatures(Path file) throws IOException {
        return HdfFile.fromBytes(Files.readAllBytes(file))
                .getDatasetByPath("a/temperature")
                .getData();
    }

    @Test
    void h5pyReadsEverySize() throws Exception {
        write("one.h5", 1, "Wärmepumpe 熱", "x".repeat(128), "y".repeat(254));
        write("year.h5", 35_040, "a", "b");
        write(
                "many.h5",
                4,
                IntStream.range(0, 3000).mapToObj(i -> "component-" + i).toArray(String[]::new));
        String output = Hdf5Tools.h5py(folder, """
                f = h5py.File('one.h5')
                for name, value in f.attrs.items():
                    print(name, value.decode() if isinstance(value, bytes) else value)
                t = f['Wärmepumpe 熱/temperature']
                print(t.shape, t[0], t.attrs['unit'].decode(), sorted(map(len, f)))
                print(h5py.File('year.h5')['b/temperature'][-1], h5py.File('year.h5')['b/on'][:].sum())
                print(sum(len(group) for group in h5py.File('many.h5').values()))
                """);
        assertThat(output.lines())
                .contains("status feasible", "objective 513.0", "bound -inf", "solver scip", "priceUnit ct")
                .contains("start 2025-01-15T00:00:00+01:00", "timeZone Europe/Berlin", "hoursPerTimeUnit 0.25")
                .contains("formatVersion 1", "(1,) 0.5 °C [4, 12, 128, 254]", "35039.5 35040.0", "6001");
    }

    @Test
    void h5dumpReadsIt() throws Exception {
        assertThat(Hdf5Tools.h5dump(write("plan.h5", 2, "Wärme")))
                .contains("GROUP \"Wärme\"", "0.5, 1.5", "\"feasible\"");
    }

    @Test
    void replacesALongerFileWhole() throws Exception {
        long longer = Files.size(write("plan.h5", 1000, "a"));
        Path file = write("plan.h5", 1, "a");
        assertThat(Files.size(file)).isLessThan(longer);
        assertThat(temperatures(file)).isEqualTo(new double[] {0.5});
    }

    @Test
    void aFailureLeavesTheOldFileAndNothingElse() throws Exception {
        Path file = Files.writeString(folder.resolve("plan.h5"), "yesterday");
        for (String id : List.of("a/b", ".", " ", "ä".repeat(127) + "a")) {
            assertThatThrownBy(() -> write("plan.h5", 1, id))
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("plan.h5");
        }
        service.checkWritable(file);
        assertThat(file).hasContent("yesterday");
        assertThat(folder.toFile().list()).containsExactly("plan.h5");
    }

    @Test
    void knowsBeforehandWhereItCannotWrite() {
        assertThatThrownBy(() -> service.checkWritable(folder)).hasMessageContaining("it is a folder");
        assertThatThrownBy(() -> service.checkWritable(folder.resolve("no/plan.h5")))
                .hasMessageContaining("no folder");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void keepsPermissionsAndLinks() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("link.h5"), Path.of("plan.h5"));
        write("link.h5", 2, "a");
        Path file = folder.resolve("plan.h5");
        assertThat(Files.getPosixFilePermissions(file))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(folder.resolve("any"))));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
        write("link.h5", 1, "a");
        assertThat(link).isSymbolicLink();
        assertThat(temperatures(file)).isEqualTo(new double[] {0.5});
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-rw----");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void writesIntoAPipe() throws Exception {
        Hdf5Tools.run(folder, "mkfifo", "pipe");
        Process reader = new ProcessBuilder("cp", "pipe", "copy.h5")
                .directory(folder.toFile())
                .start();
        try {
            assertThat(Files.isRegularFile(write("pipe", 1, "a"))).isFalse();
            assertThat(reader.waitFor()).isZero();
            assertThat(temperatures(folder.resolve("copy.h5"))).isEqualTo(new double[] {0.5});
        } finally {
            reader.destroy();
        }
    }
}
