package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.building.bind.Binder;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.building.state.State;
import org.fahrplan.documents.DefinitionReader;
import org.fahrplan.highs.HighsSolver;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One definition is planned for several horizons, on series from memory, in plain Java. */
class DefinitionTest {
    private static final Catalogue CATALOGUE = Catalogue.of(BundledComponents.ALL, Guard.DEFAULT);

    /** No file of these names exists. A pump of 1 kW gives 3 kW, and the house needs 1 kW. */
    private static final Scenario HOUSE = Scenario.of(24, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='9'/>",
                    "<Grid id='grid'><ElectricEnergyPrice fileName='prices.csv'/></Grid>")
            .with("<Usage id='house'/>", "<Usage id='house'><MinHeatingPowerUsage fileName='heat.csv'/></Usage>")
            .with(
                    "<HeatPump id='pump' electricPower='1'/>",
                    "<HeatPump id='pump'><CoefficientOfPerformance value='3'/></HeatPump>")
            .with(
                    "<HeatBuffer id='tank' maxThermalEnergyLevel='9' maxThermalChargingPower='9' maxThermalDischargingPower='9'/>",
                    "<HeatBuffer id='tank' initialThermalEnergyLevel='2'/>");

    /** Five months after the horizon that the situation states. */
    private static final Horizon JUNE = new Horizon(9, 1, ZonedDateTime.parse("2025-06-01T00:00Z"), false);

    private static final Map<String, Series> RECORD = Map.of(
            "grid/ElectricEnergyPrice",
            Series.of(30, 10, 20, 50, 40, 25, 35, 60, 5),
            "house/MinHeatingPowerUsage",
            Series.constant(1));

    /**
     * From 00:00, the tank's 2 kWh leave one run to make in three hours, at 10 ct. From 03:00, six hours begin with an
     * empty tank: it runs at once for 50 ct, and again by the fourth hour, for 25 ct.
     */
    private static final List<Double> COSTS = List.of(10.0, 75.0);

    @TempDir
    Path folder;

    @Test
    void plansTwoHorizonsFromSeriesInMemory() throws Exception {
        assertThat(costs(definition())).isEqualTo(COSTS);
    }

    @Test
    void plansThemAgainInAnotherProcess() throws Exception {
        Path bytes = folder.resolve("definition");
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(bytes))) {
            out.writeObject(definition());
        }
        Process other = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        DefinitionTest.class.getName())
                .redirectInput(bytes.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        assertThat(other.inputReader().lines()).endsWith(COSTS.toString());
        assertThat(other.waitFor()).isZero();
    }

    @Test
    void aHorizonBeyondTheValuesInMemoryIsRefused() throws Exception {
        Definition definition = definition();
        assertThatThrownBy(() -> cost(definition, JUNE.slice(4, 6), State.EMPTY))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "situation.xml:2: Grid \"grid\", ElectricEnergyPrice: the values in memory are 9 of 1 h");
    }

    /** The other process. It knows only the bytes on its standard input. */
    public static void main(String[] arguments) throws Exception {
        try (ObjectInputStream in = new ObjectInputStream(System.in)) {
            System.out.println(costs((Definition) in.readObject()));
        }
    }

    /** The documents are gone before it is bound. */
    private Definition definition() throws InputException, IOException {
        Documents documents = HOUSE.write(folder);
        Definition definition = DefinitionReader.read(documents, CATALOGUE);
        Files.delete(documents.configuration());
        Files.delete(documents.situation());
        return definition;
    }

    private static List<Double> costs(Definition definition) throws InputException {
        State empty = State.of("tank", Map.of("initialThermalEnergyLevel", new Value.Amount(0)));
        return List.of(cost(definition, JUNE.slice(0, 3), State.EMPTY), cost(definition, JUNE.slice(3, 6), empty));
    }

    private static double cost(Definition definition, Horizon horizon, State state) throws InputException {
        SeriesSource constants = new SeriesService().open(Path.of("nowhere"), true, definition.units());
        BoundBuilding building = Binder.bind(definition, CATALOGUE, horizon, constants.replacing(JUNE, RECORD), state);
        Plan plan = Scheduler.of(new HighsSolver()).plan(building, null, Options.DEFAULTS, Monitor.SILENT);
        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.schedule().horizon()).isEqualTo(horizon);
        return Math.rint(plan.schedule().objective() * 1e6) / 1e6;
    }
}
