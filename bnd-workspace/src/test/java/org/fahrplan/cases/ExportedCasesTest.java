package org.fahrplan.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.export.model.ModelFiles;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Cbc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Cbc, which shares no code with us, reads our models and finds our optima. */
class ExportedCasesTest {

    private final Workbench bench = Workbench.get();

    @TempDir
    Path folder;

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

    private void assertOurOptimum(Building building) throws Exception {
        double optimum = bench.plan(building, null).schedule().objective();
        for (String name : List.of("model.mps", "model.lp")) {
            ModelFiles.write(bench.planner().model(building), folder.resolve(name));
            Cbc.assertOptimum(folder.resolve(name), optimum);
        }
    }
}
