package org.fahrplan.operation.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of reserves in docs/commands.md. */
class ReserveExampleTest {
    private static final Path HOUSE = Repository.ROOT.resolve("examples/heat-pump-house");

    @ParameterizedTest
    @CsvSource({"0, 2.58, 1130.90", "2, 0, 1140.80"})
    void aReserveCostsLittleAndKeepsTheHouseWarm(int reserve, double unserved, double cost, @TempDir Path folder)
            throws IOException, InputException {
        Path configuration = Files.writeString(
                folder.resolve("configuration.xml"),
                Files.readString(HOUSE.resolve("configuration.xml"))
                        .replace("id=\"tank\"", "id=\"tank\" reserveBelow=\"" + reserve + "\""));
        Planner planner = Workbench.get().planner();
        Building forecast = planner.read(new Documents(configuration, HOUSE.resolve("situation.xml")));
        Building actual = planner.read(new Documents(configuration, HOUSE.resolve("actual.xml")));
        Simulator simulator = new Simulator(Workbench.get().planner());
        Simulator.Rhythm rhythm = new Simulator.Rhythm(12, 3);

        Simulation run = simulator.operate(forecast, actual, rhythm, Options.DEFAULTS, Simulator.Watcher.SILENT);
        Simulation foresight = simulator.simulate(actual, rhythm, Options.DEFAULTS, Simulator.Watcher.SILENT);

        assertThat(run.unserved().getOrDefault("thermal", 0.0)).isCloseTo(unserved, within(0.005));
        assertThat(foresight.plan().schedule().objective()).isCloseTo(cost, within(0.005));
    }
}
