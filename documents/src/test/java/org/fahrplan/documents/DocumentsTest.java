package org.fahrplan.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahrplan.documents.BundledReader.read;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.building.series.SeriesSummary;
import org.fahrplan.documents.schema.SchemaWriter;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The two documents as editors save them, as people get them wrong, and at random. */
class DocumentsTest {
    private static final Scenario HOUSE = Scenario.of(2, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='10'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>30 20</ElectricEnergyPrice></Grid>")
            .with(
                    "<HeatPump id='pump' electricPower='2' minRunTimeInHours='1'><CopPoint temperature='0' cop='3'/></HeatPump>",
                    "<HeatPump id='pump' isOnAtBegin='true' maxStarts='2'><OutdoorTemperature value='4' scale='1' add='0'/></HeatPump>");

    @TempDir
    Path folder;

    private Building saved(String id, String head, String encoding) throws IOException, InputException {
        String usage = "<Usage id='" + id + "'/>";
        Documents documents = HOUSE.with(usage, usage).write(folder);
        Path file = documents.configuration();
        Files.writeString(file, head + Files.readString(file), Charset.forName(encoding));
        return read(documents);
    }

    @ParameterizedTest
    @CsvSource({
        "Wärme, UTF-8, UTF-8", "暖房, Shift_JIS, Shift_JIS", "Тепло, KOI8-R, KOI8-R", "Wärme, IBM037, IBM037",
        "暖房, UTF-16, UTF-16LE", "暖房, UTF-8, UTF-16", "暖房, UTF-32, UTF-32BE", "暖房, UTF-8, X-UTF-32LE-BOM",
        "Wärme, utf-16, UTF-8", "Wärme, ISO-8859-1, UTF-8", "Wärme€, ISO-8859-1, windows-1252"
    })
    void whatTheBytesProveComesBeforeTheDeclaration(String id, String declared, String real) throws Exception {
        assertThat(saved(id, "<?xml version='1.0' encoding='" + declared + "'?>\n", real)
                        .components())
                .containsKey(id);
    }

    @Test
    void aLateDeclarationIsTakenAndAnOpenCodePageIsNot() throws Exception {
        assertThat(saved("ä", "\uFEFF\r\n <?xml version='1.0'?>", "UTF-8").components())
                .containsKey("ä");
        assertThatThrownBy(() -> saved("ä", "", "windows-1252"))
                .hasMessageContainingAll("configuration.xml:4: ", "0xE4", "encoding=");
    }

    @Test
    void idsMatchHoweverTheirAccentsAreStored() throws InputException {
        assertThat(read(HOUSE.with("<Usage id='a\u0308'/>", "<Usage id='ä'/>")).components())
                .containsKey("a\u0308");
    }

    @Test
    void noErrorHidesAnother() {
        Scenario scenario = HOUSE.from("2025-01-15", "emissionPrise='1'")
                .with(
                        "<Usage id='house' maxInitialHeatingEnergy='1'/>",
                        "<Usage id='huose'><ElectricPowerUsage>1</ElectricPowerUsage></Usage>")
                .with("<Usage maxElectricPowerUse='x'/>", "<Usage id='nowhere' hotWaterPowerUsage='1'/>");
        assertThatThrownBy(() -> read(scenario))
                .hasMessageContainingAll(
                        "Did you mean emissionPrice?",
                        "Did you mean \"house\"?",
                        "belongs in the situation",
                        "\"huose\", ElectricPowerUsage: ",
                        "\"x\" is not a number",
                        "It is a series");
        assertThatThrownBy(() -> read(HOUSE.with("<Usage id='a&b'/>", "<Usage id='a' b='1'/>")))
                .hasMessageContainingAll("&amp;", "unknown attribute b");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <Grid id='x' maxSupplyPower='9'/>    | <Grid id='x'><ElectricEnergyPrice value='0.3'/></Grid>            | very cheap
            <Grid id='x' maxSupplyPower='9'/>    | <Grid id='x'><ElectricEnergyPrice value='300'/></Grid>            | very dear
            <Usage id='x'/>                      | <Usage id='x'><ElectricPowerUsage>300 900</ElectricPowerUsage></Usage> | set powerUnit
            <HeatPump id='x' electricPower='1'/> | <HeatPump id='x'><CoefficientOfPerformance value='300'/></HeatPump> | per cent
            <HeatPump id='x' electricPower='1'><CopPoint temperature='275' cop='3'/></HeatPump> | <HeatPump id='x'><OutdoorTemperature value='1'/></HeatPump> | kelvin
            <Burner id='x' maxThermalPower='5' efficiency='1' emissionFactor='0.2'/> | <Burner id='x'><PrimaryEnergyPrice value='9'/></Burner> | kg/kWh
            """)
    void aValueInAnotherUnitGetsAWarning(String configured, String situated, String doubt) throws InputException {
        assertThat(read(HOUSE.with(configured, situated)).warnings())
                .singleElement()
                .asString()
                .contains("\"x\"", doubt);
    }

    @Test
    void eachStatedSeriesIsSummarised() throws InputException {
        List<SeriesSummary> series =
                BoundBuilding.of(read(HOUSE.with("<Usage id='house'/>", ""))).series();
        assertThat(series).map(SeriesSummary::element).containsExactly("ElectricEnergyPrice", "OutdoorTemperature");
        SeriesSummary price = series.get(0);
        assertThat(List.of(price.minimum(), price.mean(), price.maximum())).containsExactly(20.0, 25.0, 30.0);
    }

    @Test
    void aModelPastTheLimitIsRefusedBeforeItsSeriesAreRead() {
        Scenario scenario = Scenario.of(200_000, 0.25);
        for (int i = 0; i < 101; i++) {
            scenario = scenario.with(
                    "<Usage id='u" + i + "'/>", "<Usage id='u" + i + "'><ElectricPowerUsage fileName='none'/></Usage>");
        }
        Scenario large = scenario;
        assertThatThrownBy(() -> read(large))
                .hasMessageContaining("101 components × 200000 time units are above the limit")
                .hasMessageNotContaining("none");
    }

    @Test
    void aMutatedDocumentGivesABuildingOrAnInputError() throws Exception {
        String schema = SchemaWriter.write(
                        Catalogue.of(BundledComponents.ALL, Guard.DEFAULT).elements())
                .get(SchemaWriter.MAIN);
        Validator editor = SchemaFactory.newDefaultInstance()
                .newSchema(new StreamSource(new StringReader(schema)))
                .newValidator();
        Random random = new Random(5);
        int accepted = 0;
        for (int round = 0; round < 600; round++) {
            Documents documents = HOUSE.from("2025-03-30T01:00:00", "timeZone='Europe/Berlin'")
                    .write(folder);
            Path file = round % 2 == 0 ? documents.configuration() : documents.situation();
            String text = mutated(Files.readString(file), random);
            Files.write(file, text.getBytes(round % 7 == 0 ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8));
            try {
                assertThat(read(documents).components()).isNotEmpty();
                // What an editor marks as wrong is not accepted either.
                assertThatCode(() -> editor.validate(new StreamSource(new StringReader(text))))
                        .as(text)
                        .doesNotThrowAnyException();
                accepted++;
            } catch (InputException e) {
                assertThat(e.messages()).as(text).isNotEmpty().allMatch(message -> message.contains(".xml"));
                assertThat(e.getMessage()).as(text).doesNotContain("Exception");
            } catch (RuntimeException e) {
                throw new AssertionError(text, e);
            }
        }
        assertThat(accepted).isBetween(10, 590);
    }

    /** Mostly whole values and elements, since the XML parser stops nearly every other change. */
    private static String mutated(String text, Random random) {
        String[] words = {
            "",
            " ",
            "0",
            "-0",
            "-1",
            "1",
            "+2",
            "1e-320",
            "1e12",
            "1e400",
            "NaN",
            "999999999",
            "2147483648",
            "1,5",
            "٣",
            "true",
            "ä",
            "/",
            "&#0;",
            "&",
            "\0",
            "<a/>",
            "grid",
            "+999999999-12-31T23:59",
            "0000-01-01",
            "+18:00"
        };
        String word = words[random.nextInt(words.length)];
        int kind = random.nextInt(6);
        if (kind == 0) {
            int at = random.nextInt(text.length());
            return text.substring(0, at) + word + text.substring(Math.min(text.length(), at + random.nextInt(9)));
        }
        String target = kind == 1 ? "<[^<>]*/>| \\w+='[^']*'" : "(?<==')[^']*|\\d+(?=[ <])";
        List<MatchResult> found =
                Pattern.compile(target).matcher(text).results().toList();
        MatchResult hit = found.get(random.nextInt(found.size()));
        return text.substring(0, hit.start())
                + (kind == 1 ? hit.group().repeat(2 * random.nextInt(2)) : word)
                + text.substring(hit.end());
    }
}
