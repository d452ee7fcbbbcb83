package org.fahrplan.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahrplan.documents.BundledReader.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the two documents may say, and what a user is told when they say something else. */
class ReadingTest {
    private static final String GRID = "<Grid id='grid' maxSupplyPower='10'/>";
    private static final String PRICED = "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>";
    private static final Scenario EMPTY = Scenario.of(2, 1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Gird id='g'/>                                      | configuration.xml:2: Gird "g": unknown element <Gird>   | Did you mean Grid?
            <Usage id='u' maxElectricPowerUs='3'/>              | unknown attribute maxElectricPowerUs                    | Did you mean maxElectricPowerUse?
            <Usage id='u' maxElectricPowerUse='1,5'/>           | is not a number                                         | decimal point
            <Usage id='u' maxElectricPowerUse='NaN'/>           | is not a number                                         | finite
            <Usage id='u' maxElectricPowerUse='-1'/>            | maxElectricPowerUse="-1"                                | must be at least 0
            <Usage id='u' maxElectricPowerUse='1e999'/>         | maxElectricPowerUse="1e999"                             | limit
            <Usage id='u' powerUnit='kw'/>                      | powerUnit="kw" is unknown                               | W, kW, MW
            <Usage id='u'>12</Usage>                            | Usage "u"                                               | takes none
            <Usage id='u'><Step/></Usage>                       | configuration.xml:2                                     | unknown element <Step>
            <Usage/>                                            | configuration.xml:2                                     | needs the attribute id
            <Usage id='a/b'/>                                   | Usage "a/b"                                             | no slash
            <Usage id='u'/><Usage id='u'/>                      | Usage "u"                                               | already used
            <Usage xmlns='urn:other' id='u'/>                   | configuration.xml:2                                     | must be in the namespace
            <Grid id='g'/>                                      | needs the attribute maxSupplyPower                      | needs the element <ElectricEnergyPrice>
            <HeatPump id='p' electricPower='1'/>                | situation.xml:1                                         | needs <CoefficientOfPerformance>
            <HeatPump id='p' electricPower='1' minElectricPower='2'/> | configuration.xml:2                               | minElectricPower (2 kW) is above electricPower (1 kW)
            <HeatPump id='p' electricPower='1' minRunTimeInHours='3' maxRunTimeInHours='2'/> | minRunTimeInHours (3 h)    | maxRunTimeInHours (2 h)
            <Battery id='b' chargingEfficiency='95'/>           | a share, not per cent                                   | 0.95
            <Usage id='u'                                       | configuration.xml:3                                     | must be followed by
            """)
    void aWrongConfigurationIsNamed(String element, String first, String second) {
        assertThatThrownBy(() -> read(EMPTY.with(element, "")))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(first, second);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Usage id='huose'/>                                                       | Did you mean "house"?
            <Grid id='house'/>                                                        | is a Usage at configuration.xml:2
            <Usage id='house'><ElectricPowerUsge value='1'/></Usage>                  | Did you mean ElectricPowerUsage?
            <Usage id='house'><ElectricPowerUsage valeu='1'/></Usage>                 | Did you mean value?
            <Usage id='house'><ElectricPowerUsage>1 -2</ElectricPowerUsage></Usage>   | at 01:00 on 2025-01-15 is -2 kW, but must be at least 0
            <Usage id='house'><ElectricPowerUsage>1 7</ElectricPowerUsage></Usage>    | at 01:00 on 2025-01-15 (7 kW) is above maxElectricPowerUse (5 kW)
            <Usage id='house'><MinHeatingPowerUsage value='9'/></Usage>               | above maxHeatingPowerUse (8 kW)
            <Usage id='house'><MinCoolingPowerUsage value='2'/><MaxCoolingPowerUsage value='1'/></Usage> | is above MaxCoolingPowerUsage
            <Usage id='house'><HotWaterPowerUsage value='1'/><HotWaterPowerUsage value='1'/></Usage>     | occurs twice
            """)
    void aWrongSituationIsNamed(String element, String cause) {
        Scenario scenario = EMPTY.with("<Usage id='house' maxElectricPowerUse='5' maxHeatingPowerUse='8'/>", element);
        assertThatThrownBy(() -> read(scenario))
                .hasMessageStartingWith("situation.xml:2: ")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            15.01.2025          | ``                       | is no ISO 8601 time
            2025-02-30T00:00:00 | ``                       | is no ISO 8601 time
            2025-03-30T02:30:00 | timeZone='Europe/Berlin' | the clocks skip that hour
            2025-10-26T02:30:00 | timeZone='Europe/Berlin' | +02:00 for the first time
            2025-01-15T00:00:00 | timeZone='Europe/Berln'  | Did you mean Europe/Berlin?
            """)
    void aWrongStartIsNamed(String start, String attributes, String cause) {
        assertThatThrownBy(() -> read(EMPTY.from(start, attributes))).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2025-01-15                | ``                       | 2025-01-15T00:00:00
            2025-01-15T06:15          | timeZone='Europe/Berlin' | 2025-01-15T06:15:00+01:00
            2025-07-15T06:00:00.000Z  | timeZone='Europe/Berlin' | 2025-07-15T08:00:00+02:00
            2025-07-15 06:00:00-0500  | ``                       | 2025-07-15T06:00:00-05:00
            """)
    void theStartIsInTheSituationsZone(String start, String attributes, String iso) throws InputException {
        assertThat(read(EMPTY.from(start, attributes)).horizon().iso(0)).isEqualTo(iso);
    }

    @Test
    void allErrorsAreReportedAtOnceEachOnItsOwnLine() {
        Scenario scenario = EMPTY.with("<Grid id='grid'\n maxSupplyPower='x'\n maxFeedInPower='-1'\n/>", PRICED)
                .with("<Usage id='house'/>", "<Usage id='house' maxInitialHeatingEnergy='much'/>");
        assertThatThrownBy(() -> read(scenario))
                .hasMessageContainingAll("configuration.xml:3: ", "configuration.xml:4: ", "situation.xml:3: ");
    }

    @Test
    void aDoctypeIsRefused(@TempDir Path folder) throws IOException {
        Documents documents = EMPTY.with(GRID, PRICED).write(folder);
        Files.writeString(
                documents.situation(), "<!DOCTYPE a [<!ENTITY b 'c'>]>" + Files.readString(documents.situation()));
        assertThatThrownBy(() -> read(documents)).hasMessage("situation.xml:1: A DOCTYPE is not accepted. Remove it.");
    }

    @Test
    void aSchemaLocationIsNotFollowed(@TempDir Path folder) throws IOException, InputException {
        Path broken = Files.writeString(folder.resolve("broken.xsd"), "this would be an error");
        String hint = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:schemaLocation='" + Element.NAMESPACE
                + " " + broken.toUri() + "'";
        Documents documents = EMPTY.with(GRID, PRICED).from("2025-01-15", hint).write(folder);
        assertThat(read(documents).components()).containsOnlyKeys("grid");
    }

    @Test
    void swappedDocumentsAreRecognised(@TempDir Path folder) {
        Documents documents = EMPTY.write(folder);
        assertThatThrownBy(() -> read(new Documents(documents.situation(), documents.configuration())))
                .hasMessageContaining("The configuration is named first");
    }

    @Test
    void oddInputGetsAWarning() throws InputException {
        Scenario scenario = EMPTY.with(
                        "<HeatPump id='pump' electricPower='2' minElectricPower='0'/>",
                        "<HeatPump id='pump' startCost='3'><CoefficientOfPerformance value='3'/></HeatPump>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='5' maxThermalChargingPower='1' maxThermalDischargingPower='1'/>",
                        "<HeatBuffer id='tank' initialThermalEnergyLevel='6'/>");
        assertThat(String.join("\n", read(scenario).warnings()))
                .contains("minElectricPower is 0", "initialThermalEnergyLevel (6 kWh) is above maxThermalEnergyLevel");
    }

    @Test
    void aCircuitWithOneComponentIsTakenForMisspelt() {
        Scenario scenario = EMPTY.with(GRID, PRICED)
                .with("<Usage id='house' hotWaterCircuit='water'/>", "")
                .with("<HeatingRod id='rod' maxElectricPower='1' circuit='water'/>", "")
                .with("<HeatDump id='dump' maxThermalPower='1' circuit='watre'/>", "");

        assertThatThrownBy(() -> read(scenario))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "configuration.xml:5: HeatDump \"dump\": circuit=\"watre\" names a circuit that no other component is on, so it is"
                                + " probably misspelt. Did you mean water?");
    }
}
