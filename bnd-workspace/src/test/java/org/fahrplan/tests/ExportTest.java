package org.fahrplan.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;
import org.fahrplan.api.solver.Problem.Row;
import org.fahrplan.export.model.ModelFiles;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cbc, which shares no code with us, reads our models and finds our optima. */
class ExportTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private final Workbench bench = Workbench.get();

    @TempDir
    Path folder;

    private void assertOptimum(Problem problem, double expected) throws Exception {
        for (String name : List.of("model.mps", "model.lp")) {
            ModelFiles.write(problem, folder.resolve(name));
            String log = cbc(name, "-ratio", "0", "-solve", "-solution", name + ".txt");
            assertThat(log).doesNotContain("###", "Bad image", "No match", "Duplicate");
            String result = Files.readAllLines(folder.resolve(name + ".txt")).get(0);
            assertThat(result).as(log).startsWith("Optimal");
            assertThat(Double.parseDouble(result.substring(result.lastIndexOf(' '))))
                    .as(name)
                    .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
        }
    }

    private String cbc(String... arguments) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("cbc"), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("cbc is not installed");
        }
        process.getOutputStream().close();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }

    private void assertOurOptimum(Building building) throws Exception {
        assertOptimum(
                bench.planner().model(building),
                bench.plan(building, null).schedule().objective());
    }

    static Stream<KnownCase> cases() throws IOException {
        return Stream.concat(
                        KnownCase.in(KnownCase.OWN.resolve("reports"), "*").stream(),
                        KnownCase.in(KnownCase.OWN.resolve("fuel-cell"), "*-?").stream())
                .filter(known -> known.status().equals("optimal"));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void knownCases(KnownCase known) throws Exception {
        assertOurOptimum(bench.planner().read(known.documents()));
    }

    @Test
    void oddIdsAndAConstantInEuros() throws Exception {
        Scenario scenario = Scenario.of(3, 1)
                .with("<Usage id='house'/>", "<Usage id='house'><ElectricPowerUsage value='2'/></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='30'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>10 50 30</ElectricEnergyPrice></Grid>");
        String wide = "x".repeat(70);
        for (String id : List.of(
                "a b",
                "a_b",
                "a-b",
                "e1",
                "2nd",
                "inflow",
                "nano",
                ".a",
                "蓄電池",
                "Süd: [1]",
                wide + 1 + wide,
                wide + 2 + wide)) {
            scenario = scenario.with(
                    "<Battery id='" + id + "' maxElectricEnergyLevel='2' maxElectricChargingPower='1'"
                            + " maxElectricDischargingPower='1' chargingEfficiency='0.9'/>",
                    "<Battery id='" + id + "' initialElectricEnergyLevel='1' finalEnergyValue='20'/>");
        }
        Documents documents = scenario.write(folder);
        Path configuration = documents.configuration();
        Files.writeString(
                configuration, Files.readString(configuration).replace("id='test'", "id='test' priceUnit='EUR'"));
        Building building = bench.planner().read(documents);
        assertThat(bench.planner().model(building).constant()).isCloseTo(12 * 0.2, within(1e-9));
        assertOurOptimum(building);
    }

    @Test
    void everyKindOfBoundAndRow() throws Exception {
        List<Column> columns = List.of(
                new Column("t.free", -INFINITY, INFINITY, 1, false),
                new Column("t.whole", 0, INFINITY, -1, true),
                new Column("t.below", -INFINITY, -2, -1, false),
                new Column("t.idle", 0, 1, 0, true),
                new Column("constant", -3.5, 4, 1e-3, true));
        List<Row> rows = List.of(
                new Row("cost", -4, 9, new int[] {0}, new double[] {1}),
                new Row("t.range", 1, 15, new int[] {1}, new double[] {2}),
                new Row("t.free", -INFINITY, INFINITY, new int[] {1}, new double[] {1}),
                new Row("t.empty", -1, 1, new int[0], new double[0]));
        assertOptimum(new Problem(columns, rows, -100), -4 - 7 + 2 - 0.003 - 100);
    }

    @Test
    void nothingToDecide() throws Exception {
        assertOptimum(new Problem(List.of(), List.of(), 1.0 / 3), 1.0 / 3);
        assertThat(folder.resolve("model.lp")).content().contains(Double.toString(1.0 / 3));
    }

    @Test
    void anEmptyRowCanRuleEverythingOut() throws Exception {
        Problem problem = new Problem(List.of(), List.of(new Row("t.empty", 1, 1, new int[0], new double[0])), 0);
        for (String name : List.of("model.mps", "model.lp")) {
            ModelFiles.write(problem, folder.resolve(name));
            assertThat(cbc(name, "-solve")).containsIgnoringCase("infeasible");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.txt", "missing/model.lp"})
    void refusesABadName(String name) {
        assertThatThrownBy(() -> ModelFiles.write(new Problem(List.of(), List.of(), 0), folder.resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(folder.resolve(name).toString());
        assertThat(folder).isEmptyDirectory();
    }
}
