package org.fahrplan.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.core.plugins.Plugins;
import org.fahrplan.export.schedule.ScheduleService;
import org.fahrplan.planner.solve.InstalledSolver;
import org.fahrplan.scip.ScipSolver;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each attribute of a series gets from the document to the reader, whose own tests begin behind the document. */
class SeriesAttributesTest {
    private static final String USAGE = "<ElectricPowerUsage>1 10</ElectricPowerUsage>";

    private final Planner planner = new DefaultPlanner(new Bundled(), new SeriesService(), Map.of());

    private static final class Bundled implements Plugins {
        private final List<InstalledSolver> solvers =
                List.of(new InstalledSolver(new ScipSolver(), Catalogue.CLASS_PATH));

        @Override
        public Catalogue components(Guard guard) {
            return Catalogue.of(BundledComponents.ALL, guard);
        }

        @Override
        public List<InstalledSolver> solvers(Guard guard) {
            return solvers;
        }

        @Override
        public List<String> brokenSolvers() {
            return List.of();
        }
    }

    @TempDir
    Path folder;

    /** The first two hours of 1 February. */
    private static Scenario house(String usage, String price) {
        return Scenario.of(2, 1)
                .from("2025-02-01T00:00:00", "timeZone='Europe/Berlin'")
                .with("<Usage id='house'/>", "<Usage id='house'>" + usage + "</Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='10'/>",
                        "<Grid id='grid'><ElectricEnergyPrice " + price + "/></Grid>");
    }

    private Schedule optimum(Scenario scenario) throws InputException {
        return planner.plan(planner.read(scenario.write(folder)), Options.DEFAULTS.withGap(0.0), Monitor.SILENT)
                .schedule();
    }

    private void costs(Scenario scenario, double expected) throws InputException {
        assertThat(optimum(scenario).objective()).isCloseTo(expected, within(1e-6));
    }

    /** In the file, ~ ends a line and @ stands for the day. The last two cells are the prices to be read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            column='b'                    | a;b~1;2~3;4                                        | 2    | 4
            offset='1'                    | a~1~2~3                                            | 2    | 3
            hoursPerValue='0.5'           | a~1~3~5~7                                          | 2    | 6
            scale='2' add='1'             | a~1~2                                              | 3    | 5
            decimalSeparator=','          | time;a~@T00:00;1.500~@T01:00;2.500                 | 1500 | 2500
            encoding='IBM850' column='Bö' | a;Börse~1;2~3;4                                    | 2    | 4
            fillGaps='previous'           | time;a~@T00:00;1~@T01:00;~@T02:00;5                | 1    | 1
            fillGaps='linear'             | time;a~@T00:00;1~@T01:00;~@T02:00;5                | 1    | 3
            stampsAt='end'                | time;a~@T00:00;1~@T01:00;2~@T02:00;3               | 2    | 3
            timeZone='Europe/Helsinki'    | time;a~@T00:00;1~@T01:00;2~@T02:00;3               | 2    | 3
            dateOrder='MDY'               | time;a~02/01/2025 00:00;1~02/01/2025 01:00;2       | 1    | 2
            dateOrder='DMY'               | time;a~01/02/2025 00:00;1~01/02/2025 01:00;2       | 1    | 2
            """)
    void ofATextFile(String attributes, String lines, double first, double second) throws IOException, InputException {
        String text = lines.replace("~", "\n").replace("@", "2025-02-01") + "\n";
        Files.writeString(folder.resolve("prices.csv"), text, Charset.forName("IBM850"));

        costs(house(USAGE, "fileName='prices.csv' " + attributes), 1 * first + 10 * second);
    }

    @Test
    void ofAnHdf5File() throws IOException, InputException {
        Schedule schedule = optimum(house(USAGE, "value='3'"));
        new ScheduleService().write(schedule, folder.resolve("old.h5"));
        String usage = "<ElectricPowerUsage fileName='old.h5' dataSetPath='/grid/electricOutputPower'/>";

        costs(house(usage, "value='5'"), (1 + 10) * 5);
    }
}
