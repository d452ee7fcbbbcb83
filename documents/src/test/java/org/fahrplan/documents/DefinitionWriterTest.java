package org.fahrplan.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.definition.Place;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A definition that is written and read again is the same. */
class DefinitionWriterTest {
    private static final Catalogue CATALOGUE = Catalogue.of(BundledComponents.ALL, Guard.DEFAULT);

    @TempDir
    Path folder;

    private DefinitionWriter writeAndCompare(Documents documents) throws InputException, IOException {
        Definition definition = DefinitionReader.read(documents, CATALOGUE);
        DefinitionWriter writer = new DefinitionWriter(definition, CATALOGUE);
        Definition again = DefinitionReader.read(
                new Documents(
                        Files.writeString(folder.resolve("c.xml"), writer.configuration()),
                        Files.writeString(folder.resolve("s.xml"), writer.situation())),
                CATALOGUE);
        assertThat(again)
                .usingRecursiveComparison()
                .ignoringFieldsOfTypes(Place.class)
                .ignoringFields("warnings")
                .isEqualTo(definition);
        return writer;
    }

    /** The examples without a vendor's bundle, and the cases with known optima. */
    static List<Path> buildings() throws IOException {
        List<Path> all = new ArrayList<>();
        for (String root : List.of("../examples", "../bnd-workspace/src/test/cases")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                files.filter(file -> file.endsWith("situation.xml"))
                        .map(Path::getParent)
                        .filter(building -> !building.startsWith("../examples/hydrogen"))
                        .sorted()
                        .forEach(all::add);
            }
        }
        return all;
    }

    @ParameterizedTest
    @MethodSource("buildings")
    void everyKnownBuilding(Path building) throws Exception {
        writeAndCompare(new Documents(building.resolve("configuration.xml"), building.resolve("situation.xml")));
    }

    @Test
    void keepsTheOwnersUnitsTextAndClock() throws Exception {
        String id = " id='a &amp; &lt;b&gt; &quot;\u00e4&quot;'";
        DefinitionWriter writer = writeAndCompare(Scenario.of(4, 0.25)
                .from(
                        "2025-10-26T02:00:00+02:00",
                        "timeZone='Europe/Berlin' priceUnit='EUR' emissionPrice='0.07' fileNameHDF5='a&#9;b.h5'")
                .with(
                        "<ElectricVehicle" + id
                                + " powerUnit='W' energyUnit='MWh' maxChargingPower='4140.7' maxElectricEnergyLevel='0.0613'/>",
                        "<ElectricVehicle" + id
                                + "><Stay arrival='2025-10-26T02:30+01:00' departure='2025-10-26T07:00' energyUnit='Wh' electricEnergyLevel='1234.5678901234567' minDepartureEnergyLevel='3e4'/></ElectricVehicle>")
                .with(
                        "<HeatPump id='pump' electricPower='1'/>",
                        "<HeatPump id='pump' maxStarts='3' isOnAtBegin='1'><CoefficientOfPerformance circuit='water' fileName='cop.csv' column='COP' scale='1.1'/><CoefficientOfPerformance>3 4</CoefficientOfPerformance></HeatPump>")
                .write(folder));
        assertThat(writer.configuration())
                .contains("maxChargingPower=\"4140.7\"", "maxElectricEnergyLevel=\"0.0613\"", "powerUnit=\"W\"");
        assertThat(writer.situation())
                .contains(
                        "emissionPrice=\"0.07\"",
                        "timeZone=\"Europe/Berlin\"",
                        "arrival=\"2025-10-26T02:30:00+01:00\"",
                        "minDepartureEnergyLevel=\"30000\"",
                        "maxStarts=\"3\"",
                        ">3 4<");
    }
}
