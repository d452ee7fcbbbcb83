package org.fahrplan.export.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.HashMap;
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
import org.junit.jupiter.params.provider.ValueSource;

/** Schedules as CSV and JSON. */
class TextSchedulesTest {
    private static final Horizon HORIZON =
            new Horizon(2, 1, ZonedDateTime.parse("2025-10-26T02:00+02:00[Europe/Berlin]"), true);
    private static final Building HOUSE = House.on(HORIZON);

    private final ScheduleService service = new ScheduleService();

    @TempDir
    Path folder;

    private static Schedule schedule(String... ids) {
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        for (String id : ids) {
            components.put(id, Map.of("power", new Schedule.DataSet("kW", Series.of(0.1, 2))));
        }
        return new Schedule(HORIZON, "feasible", 2.5, Double.NEGATIVE_INFINITY, "scip", "ct", components);
    }

    private Path written(Schedule schedule, String name) throws IOException {
        service.write(schedule, folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void csvHasTimesUnitsAndNoFormula() throws Exception {
        assertThat(written(schedule("=1+1", "a,\"b\";=2"), "plan.CSV")).hasContent("""
                time,"/=1+1/power [kW]","/a,""b"";'=2/power [kW]"
                2025-10-26T02:00:00+02:00,0.1,0.1
                2025-10-26T02:00:00+01:00,2,2
                """);
    }

    @Test
    void jsonHoldsWhatHdf5Does() throws Exception {
        written(schedule("<b>\"ü"), "plan.json");
        written(schedule("<b>\"ü"), "plan.other");
        Hdf5Tools.h5py(folder, """
                import json
                j, f = json.load(open('plan.json', encoding='utf-8')), h5py.File('plan.other')
                text = lambda v: v.decode() if isinstance(v, bytes) else v
                assert j.pop('time') == ['2025-10-26T02:00:00+02:00', '2025-10-26T02:00:00+01:00']
                assert j.pop('components') == {
                    c: {n: {'unit': text(d.attrs['unit']), 'values': list(d)} for n, d in f[c].items()} for c in f}
                assert j == {k: None if k == 'bound' else text(v) for k, v in f.attrs.items() if k != '_jHDF'}, j
                """);
        assertThat(service.read(folder.resolve("plan.json"), HOUSE))
                .usingRecursiveComparison()
                .isEqualTo(service.read(folder.resolve("plan.other"), HOUSE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.json"})
    void readsWhatItWrote(String name) throws Exception {
        Schedule schedule = schedule("=1+1", "a,\"b\"", "x;=1", "x;'=1", " [k] ", "暖房");
        assertThat(service.read(written(schedule, name), HOUSE).components()).isEqualTo(schedule.components());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p.csv  | time,        | time;      | p.csv:1: a schedule begins with the column time
            p.csv  | /a/power     | a power    | p.csv:1: the column "a power [kW]" should be named like
            p.csv  | +01:00,2     | +01:00,two | p.csv:3: "two" in column 2 is no number
            p.csv  | +01:00,2     | +01:00,2,3 | p.csv:3: has 3 cells
            p.csv  | +01:00       | +02:00     | but this unit of the situation begins at 2025-10-26T02:00:00+01:00
            p.json | 0.1,         | 0.1, 1,    | has 3 values, but the situation has 2 time units
            p.json | 0.1,         | null,      | the values of /a/power must be a list of numbers
            p.json | "status" :   | "status"   | p.json:3: is no schedule
            """)
    void namesWhatIsWrong(String name, String from, String to, String message) throws Exception {
        Path file = written(schedule("a"), name);
        Files.writeString(file, Files.readString(file).replace(from, to));
        assertThatThrownBy(() -> service.read(file, HOUSE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
