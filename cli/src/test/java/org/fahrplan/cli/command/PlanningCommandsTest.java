package org.fahrplan.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.jhdf.HdfFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands with the real planner, on files in a folder with spaces in its name. */
@DisabledOnOs(OS.WINDOWS)
class PlanningCommandsTest {

    private static final Path CABIN = Path.of(System.getProperty("fahrplan.root"), "bnd-workspace/src/main/building");

    @TempDir
    Path temporary;

    private Path folder;
    private Path plan;

    private record Run(int exit, String out, String err) {
        /** The fields of the one object on standard output; each value as its first token's text. */
        Map<String, String> json() throws IOException {
            Map<String, String> fields = new HashMap<>();
            try (JsonParser parser = new JsonFactory().createParser(out)) {
                assertThat(parser.nextToken()).isEqualTo(JsonToken.START_OBJECT);
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    parser.nextToken();
                    fields.put(parser.currentName(), parser.getText());
                    parser.skipChildren();
                }
                assertThat(parser.nextToken()).isNull();
            }
            return fields;
        }
    }

    @BeforeEach
    void copyTheCabin() throws IOException {
        folder = Files.createDirectory(temporary.resolve("my cabin"));
        for (String name : List.of("configuration.xml", "situation.xml")) {
            Files.copy(CABIN.resolve(name), folder.resolve(name));
        }
        plan = Files.writeString(folder.resolve("the plan.h5"), "yesterday");
    }

    private void edit(String from, String to) throws IOException {
        Path file = folder.resolve("situation.xml");
        assertThat(file).content().contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private Run run(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Terminal terminal =
                new Terminal(new PrintWriter(out), new PrintWriter(err), temporary, false, false, action -> () -> {});
        Workbench bench = Workbench.get();
        Services services = new Services(bench.planner(), bench.service(ScheduleFiles.class), null, "1.2.3");
        int exit = Commands.run(Commands.parser(), () -> services, terminal, arguments);
        return new Run(exit, out.toString(), err.toString());
    }

    private Run solve(String... flags) throws Exception {
        Stream<String> documents = Stream.of("solve", "my cabin/configuration.xml", "my cabin/situation.xml");
        return run(Stream.concat(documents, Stream.of(flags)).toArray(String[]::new));
    }

    private Run fails(int exit, String status, String... flags) throws Exception {
        Run run = solve(Stream.concat(Stream.of("--json"), Stream.of(flags)).toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isEqualTo(exit);
        assertThat(run.json()).containsEntry("status", status).containsKey("warnings");
        assertThat(run.err()).isNotBlank().doesNotContain("\tat ");
        assertThat(plan).hasContent("yesterday");
        assertThat(folder.toFile().list()).hasSize(3);
        return run;
    }

    @Test
    void writesTheScheduleAndOneJsonObject() throws Exception {
        Run run = solve("--json", "--out", "my cabin/the plan.h5");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json())
                .containsEntry("status", "optimal")
                .containsKeys("bound", "gap", "solver", "solveSeconds", "warnings");
        assertThat(Double.parseDouble(run.json().get("objective"))).isCloseTo(80, within(1e-6));
        assertThat(Files.isSameFile(Path.of(run.json().get("schedule")), plan)).isTrue();
        assertThat(HdfFile.fromBytes(Files.readAllBytes(plan))
                        .getDatasetByPath("pump/on")
                        .getData())
                .isEqualTo(new double[] {1, 1, 0, 0});
    }

    @Test
    void comparesWithNightControl() throws Exception {
        // The night runs three hours for 160 ct and leaves 6 kWh; the cheapest three hours cost 90 ct.
        Run text = run("compare", "my cabin/configuration.xml", "my cabin/situation.xml");
        assertThat(text.out())
                .contains("at equal end:  70.00 ct (43.8 %)", "as optimised:  80.00 ct (50.0 %)", "the fair one");
        Run json = run("compare", "my cabin/configuration.xml", "my cabin/situation.xml", "--json");
        assertThat(json.json()).containsKeys("conventional", "optimised", "optimisedAtEqualEnd");
        assertThat(json.out())
                .contains("\"objective\":160.0,\"electricEnergy\":6.0,\"co2\":0.0,\"starts\":1")
                .contains("\"finalLevels\":{\"tank\":6.0}");
    }

    @Test
    void simulatesBesidePerfectForesight() throws Exception {
        String situation = "my cabin/situation.xml";
        String configuration = "my cabin/configuration.xml";
        Run run = run(
                "simulate",
                configuration,
                situation,
                "--horizon=4",
                "--every=1",
                "--actual",
                situation,
                "--out=" + plan,
                "--json");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.json())
                .containsEntry("status", "feasible")
                .containsEntry("plans", "4")
                .containsEntry("unserved", "0.0")
                .containsEntry("perfectForesight", "{");
        assertThat(run("check", configuration, situation, plan.toString()).out())
                .contains("80.00 ct");
    }

    @Test
    void summarisesAndWritesBesideTheSituation() throws Exception {
        edit("nbsOfTimeUnits=", "fileNameHDF5=\"new plan.h5\" nbsOfTimeUnits=");
        Run run = solve("--solver", "ojalgo");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(run.out()).contains("optimal", "80.00 ct", "12.00  heat", "00:00-02:00");
        assertThat(run.err()).isEmpty();
        assertThat(folder.resolve("new plan.h5")).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.csv", "plan.json"})
    void writesTextThatCheckReadsAndAReport(String name) throws Exception {
        Run run = solve("--out", name, "--report", "plan.html");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(temporary.resolve(name)).content().contains("time", "pump", "kW");
        assertThat(temporary.resolve("plan.html")).content().startsWith("<!DOCTYPE html>");
        assertThat(run("check", "my cabin/configuration.xml", "my cabin/situation.xml", name)
                        .out())
                .contains("keeps every rule, and costs 80.00 ct");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my cabin/situation.xml", "my cabin/../my cabin/new.h5", "nowhere/plan.html"})
    void refusesAReportInTheWrongPlace(String name) throws Exception {
        assertThat(fails(2, "error", "--out", "my cabin/new.h5", "--report", name)
                        .err())
                .contains("he report");
    }

    @Test
    void badInputLeavesTheOldFile() throws Exception {
        edit("30 10 40 5", "30 10 40");
        assertThat(fails(2, "error", "--out", plan.toString()).err()).contains("situation.xml:", "3 values");
    }

    @Test
    void anInfeasibleBuildingLeavesTheOldFile() throws Exception {
        edit("3 3 3 3", "9 9 9 9");
        assertThat(fails(3, "infeasible", "--out", plan.toString()).json())
                .containsEntry("objective", "null")
                .containsEntry("bound", "null");
    }

    @Test
    void anInfeasibleBuildingStillGetsItsReport() throws Exception {
        edit("3 3 3 3", "9 9 9 9");
        fails(3, "infeasible", "--out", plan.toString(), "--report", "why.html");
        assertThat(temporary.resolve("why.html")).content().contains("heat shortage");
    }

    @ParameterizedTest
    @CsvSource({"simulate --horizon 4 --every 2 --out plan.csv, Simulation", "compare, At equal end"})
    void theOtherCommandsReportToo(String command, String heading) throws Exception {
        Stream<String> rest = Stream.of("my cabin/configuration.xml", "my cabin/situation.xml", "--report", "a.html");
        Run run = run(Stream.concat(Stream.of(command.split(" ")), rest).toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(temporary.resolve("a.html")).content().contains(heading);
    }

    @Test
    void aMissingSolverLeavesTheOldFile() throws Exception {
        assertThat(fails(4, "unsolved", "--out", plan.toString(), "--solver", "abacus")
                        .err())
                .contains("abacus");
    }

    @Test
    void needsAPlaceToWriteThatIsNoInput() throws Exception {
        assertThat(fails(2, "error").err()).contains("--out", "fileNameHDF5");
        assertThat(fails(2, "error", "--out", "nowhere/plan.h5").err()).contains("no folder");
        assertThat(fails(2, "error", "--out", "./my cabin/situation.xml").err()).contains("overwrite");
    }

    @Test
    void writesTheSchema() throws Exception {
        Run run = run("schema", "--out", "my schemas");
        assertThat(run.exit()).as(run.err()).isZero();
        assertThat(temporary.resolve(run.out().lines().findFirst().orElseThrow()))
                .content()
                .contains("BuildingConfiguration", "HeatPump");
    }

    @Test
    void checksItsOwnScheduleAndFindsWhatAnotherSituationBreaks() throws Exception {
        String cost = solve("--out", plan.toString(), "--json").json().get("objective");
        String[] check = {"check", "my cabin/configuration.xml", "my cabin/situation.xml", plan.toString(), "--json"};
        Run valid = run(check);
        assertThat(valid.exit()).as(valid.err()).isZero();
        assertThat(valid.json()).containsEntry("status", "valid");
        assertThat(Double.parseDouble(valid.json().get("objective"))).isCloseTo(Double.parseDouble(cost), within(1e-6));

        edit("<ElectricEnergyPrice", "<SupplyPowerLimit value='0'/><ElectricEnergyPrice");
        Run invalid = run(check);
        assertThat(invalid.exit()).as(invalid.err()).isEqualTo(3);
        assertThat(invalid.out()).contains("\"status\":\"invalid\"", "\"component\":\"grid\"", "\"unit\":\"kW\"");

        edit("value=\"3\"", "value=\"4\"");
        assertThat(run(check).out()).contains("\"component\":null,\"rule\":\"balance of heat\"");
    }

    @Test
    void exportsButNeverOverItsInput() throws Exception {
        Path model = folder.resolve("model.lp");
        String[] export = {"export", "my cabin/configuration.xml", "my cabin/situation.xml", "--out", model.toString()};
        assertThat(run(export).exit()).isZero();
        assertThat(model).content().startsWith("Minimize");

        Files.delete(model);
        Files.createSymbolicLink(model, folder.resolve("situation.xml"));
        assertThat(run(export).exit()).isEqualTo(2);
        assertThat(model).content().contains("BuildingSituation");
    }
}
