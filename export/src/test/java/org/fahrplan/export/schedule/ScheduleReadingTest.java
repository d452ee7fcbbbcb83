package org.fahrplan.export.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testtools.Hdf5Tools;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleReadingTest {
    private static final Horizon HORIZON = new Horizon(3, 0.25, ZonedDateTime.parse("2025-01-15T00:00+01:00"), true);

    private static final Building HOUSE = House.on(HORIZON);

    private final ScheduleService service = new ScheduleService();

    @TempDir
    Path folder;

    private Path h5py(String script) throws Exception {
        Hdf5Tools.h5py(folder, "f = h5py.File('plan.h5', 'w')\n" + script + "\nf.close()");
        return folder.resolve("plan.h5");
    }

    private static double[] values(Schedule schedule, String name) {
        return schedule.dataSet("a", name).orElseThrow().values().toArray(3);
    }

    @Test
    void readsWhatItWrote() throws Exception {
        var sets = Map.of("power", new Schedule.DataSet("W", Series.of(1, 2, 0.1)));
        service.write(new Schedule(HORIZON, "optimal", 2.5, 2, "scip", "EUR", Map.of("a", sets)), folder.resolve("p"));
        Schedule read = service.read(folder.resolve("p"), HOUSE);
        assertThat(read)
                .usingRecursiveComparison()
                .ignoringFields("components")
                .isEqualTo(new Schedule(HORIZON, "optimal", 2.5, 2, "scip", "EUR", Map.of()));
        assertThat(values(read, "power")).containsExactly(1, 2, 0.1);
    }

    @Test
    void readsTheTypesAndShapesOfH5py() throws Exception {
        Schedule read = service.read(h5py("""
                f['a/on'] = [True, False, True]
                f['a/phase'] = np.array([[0, 1, 4]], 'u1')
                f['a/power'] = np.array([[3.7], [0], [1]], 'f4')
                f['a/power'].attrs['unit'] = np.array([b'W'], 'S8')
                f.attrs['start'] = '2025-01-14 23:00:00Z'
                f.attrs['priceUnit'] = np.bytes_('EUR')
                f.attrs['objective'] = [7]
                f.attrs['hoursPerTimeUnit'] = np.float32(0.1)"""), HOUSE);
        assertThat(values(read, "on")).containsExactly(1, 0, 1);
        assertThat(values(read, "phase")).containsExactly(0, 1, 4);
        assertThat(values(read, "power")).containsExactly(3.7, 0, 1);
        assertThat(read.dataSet("a", "power").orElseThrow().unit()).isEqualTo("W");
        assertThat(read.horizon().start()).isEqualTo(HORIZON.start());
        assertThat(read.horizon().hoursPerUnit()).isEqualTo(0.1);
        assertThat(read.priceUnit()).isEqualTo("EUR");
        assertThat(read.objective()).isEqualTo(7);
    }

    @Test
    void assumesTheBuildingsHorizon() throws Exception {
        Schedule read = service.read(h5py("f['a/on'] = [0, 1, 1]"), HOUSE);
        assertThat(read.horizon()).isEqualTo(HORIZON);
        assertThat(read.objective()).isNaN();
        assertThat(read.priceUnit()).isEqualTo("ct");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f['a/on'] = [0, 1]            | has 2 values, but the situation has 3 time units
            f['a/on'] = np.zeros((3, 2))  | is a table of 3 x 2 values
            f.attrs['start'] = 'noon'     | must be a time in ISO 8601
            f.attrs['objective'] = 'low'  | must be a number
            f.attrs['priceUnit'] = 'USD'  | must be ct or EUR
            f.attrs['formatVersion'] = 99 | for this version
            """)
    void namesWhatIsWrong(String script, String message) throws Exception {
        Path file = h5py(script);
        assertThatThrownBy(() -> service.read(file, HOUSE))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("plan.h5", message);
    }

    @Test
    void refusesWhatIsNoHdf5File() throws Exception {
        Path file = folder.resolve("plan.h5");
        assertThatThrownBy(() -> service.read(file, HOUSE)).hasMessage("There is no file " + file + ".");
        Files.writeString(file, "on,off");
        assertThatThrownBy(() -> service.read(file, HOUSE)).hasMessageStartingWith(file + " is not an HDF5 file");
        Files.write(file, new byte[] {(byte) 0x89, 'H', 'D', 'F', '\r', '\n', 0x1a, '\n', 2});
        assertThatThrownBy(() -> service.read(file, HOUSE)).hasMessageStartingWith(file + " cannot be read");
    }
}
