package org.fahrplan.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.api.component.Quantity.ENERGY_PRICE;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.series.input.TextLimits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvSeriesTest {
    @TempDir
    Path folder;

    private SeriesSpec file(String content) throws IOException {
        return SeriesSpec.file(folder, content);
    }

    /** {@code @A} and {@code @B} stand for the first two hours. */
    private SeriesSpec stamped(String content) throws IOException {
        return file(content.replace("@A", "2025-01-15 00:00").replace("@B", "2025-01-15 01:00"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,load\n@A,1234.5\n@B,2",
                "@A,1234.5\r@B,2\r",
                "Zeit;Last\r\n@A;1.234,5\r\n\r\n@B;2\r\n;\r\nSumme;1.236,5",
                "time\tload\n@A\t1,234.5\n@B\t2",
                "time|load\n@A|1'234.5\n@B|2",
                "time  load\n2025-01-15T00:00   1234.5\n2025-01-15T01:00   2",
                "sep=;\ntime;load\n@A;1\u00a0234,5\n@B;2",
                "Report,\nExported,2025-02-01 10:00\nLatitude,52.5\n\ntime,load\n@A,\"1234,5\"\n@B,2\n\nSource: meter 7",
                "# made 2025-02-01\n,time,,load,empty,note\n0,@A,,1234.5,-,ok\n1,@B,,2,-,ok",
                "time,load\n,W\n@A,1234500\n@B,2000",
                "Unit: MW\n\ntime,load\n@A,1.2345\n@B,2e-3",
                "load_w,time\n2000,@B\n1234500,@A",
                "time;load\n@A;1234500 W\n@B;2000 W",
                "time,load\n@A,1234.5\ntime,load\n@A,1234.5\n@B,2",
                "time,W\n@A:00,1234500\n@B:00,2000",
                "load,time\nW,\n1234500,@A\n2000,@B",
                "lat,utc_offset_seconds,tz\n52.5,7200,x\n\ntime,load\n45672.041667,1234.5\n45672.083333,2",
                "Last im Jahr 2025\n1234,5\n2,0",
                "Report\n\"\"\nload\n1234.5\n2",
                "1234.5\n2",
                "1234,5\n2,0",
                "Last, kW\n1234,5\n2,0",
                "Load\n1234.5\n\n2\nTotal 1236.5",
                "hour,load\n0,1234.5\n1,2",
                "Site;7\nNr;Last\n1;1234,5\n2;2\nTotal;1236,5"
            })
    void readsWhatPeopleSave(String content) throws Exception {
        stamped(content).gives(1234.5, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void readsEveryEncoding(String encoding) throws Exception {
        SeriesSpec.file(folder, "Wärme [€/MWh];B\n10;1\n20;2".getBytes(Charset.forName(encoding)))
                .of(ENERGY_PRICE)
                .with(e -> e.attributes.column = "WÄRME")
                .gives(1, 2);
    }

    @Test
    void takesACodePage() throws Exception {
        SeriesSpec series = SeriesSpec.file(folder, "Цена;B\n10;1".getBytes(Charset.forName("windows-1251")));
        series.with(e -> e.attributes.column = "цена").isRefused(1, "no column");
        series.with(e -> e.attributes.encoding = "windows-1251").gives(10);
    }

    @Test
    void neverGuessesAtThousands() throws Exception {
        SeriesSpec series = stamped("t;p\n@A;1.234\n@B;987");
        series.isRefused(2, "data.txt", "line 2", "1.234", "00:00 on 2025-01-15", "decimalSeparator");
        series.with(e -> e.attributes.decimalSeparator = ",").gives(1234, 987);
        stamped("t;p;q\n@A;1.234;0,5\n@B;987;1")
                .with(e -> e.attributes.column = "p")
                .gives(1234, 987);
        stamped("t,p\n@A,1.234\n@B,987").gives(1.234, 987);
        stamped("time,p\n@A,1,5\n@B,2,5")
                .with(e -> e.attributes.column = "p")
                .isRefused(2, "more cells than the header");
        file("0,5\n1,7\n2,6").isRefused(3, "decimalSeparator");
    }

    @Test
    void listsTheColumnsThatExist() throws Exception {
        SeriesSpec series = stamped("time,PV east,PV west,PV\n@A,1,2,3\n@B,4,5,6");
        series.isRefused(2, "several columns", "\"PV east\", \"PV west\"");
        series.with(e -> e.attributes.column = "wind").isRefused(2, "\"wind\"", "\"PV east\"");
        series.with(e -> e.attributes.column = "pv w").gives(2, 5);
        series.with(e -> e.attributes.column = "pv").gives(3, 6);
        series.with(e -> e.attributes.column = "p").isRefused(2, "fits several");
        stamped("@A,1,2\n@B,4,5").with(e -> e.attributes.column = "3").gives(2, 5);
    }

    @Test
    void choosesRowsByTheirLabel() throws Exception {
        SeriesSpec series = stamped("time,meter,kW\n@A,shop,1\n@A,flat,2\n@B,shop,3\n@B,flat,4");
        series.isRefused(2, "two values", "line 2", "line 3", "\"flat\"");
        series.with(e -> e.attributes.column = "flat").gives(2, 4);
    }

    @Test
    void noValueMovesUpUnnoticed() throws Exception {
        file("load\n\"\"\n1\n2").isRefused(2, "line 2");
        file("load\nabout 1.5\n1\n2").isRefused(2, "line 2");
        file("1\n\n2\n3\n4").with(e -> e.attributes.offset = 2).isRefused(1, "line 2", "offset");
        file("-\n1\n2").isRefused(2, "line 1", "fillGaps");
        file("1.5x\n1\n2").isRefused(2, "line 1", "no number");
        file("load\n1\nerror\n2\n3").isRefused(3, "line 3", "error");
        file("load\n1\n\n3\n4").isRefused(4, "line 3", "01:00");
        file("load\n1\n\n3\n4").with(e -> e.attributes.fillGaps = "linear").gives(1, 2, 3, 4);
        file("time,load\n06:00,1\n07:00,2").isRefused(2, "06:00", "hoursPerValue");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "load\n\n1\n2\n3",
                "load\n \n# checked\n1\n2\n3",
                "# made by hand\n\n1\n2\n3",
                "nr;load\n;\n0;1\n1;2\n2;3",
                "load\n1\n\n2\n3",
                "nr;load\n1;1\nnr;load\n\n2;2\n3;3"
            })
    void anEmptyRowIsSkippedOnlyWithAWarningAndIfTheCountIsRight(String content) throws Exception {
        SeriesSpec series = file(content).with(e -> e.attributes.hoursPerValue = 1.0);
        series.gives(1, 2, 3);
        assertThat(series.read(3).warnings()).singleElement().asString().contains("empty row at line");
        series.isRefused(2, "has nothing there");
    }

    @Test
    void aWordForTheFirstValueNeverShiftsTheOthersUnnoticed() throws Exception {
        file("load\nerror\n2\n3\n4").with(e -> e.attributes.offset = 0).isRefused(2, "line 2", "error");
        file("unavailable\n2\n3\n4").with(e -> e.attributes.offset = 0).isRefused(2, "line 1", "unavailable");
        file("load\nerror\n2\n3\n4").with(e -> e.attributes.offset = 1).gives(2, 3);
        SeriesSpec odd = file("load\nkaputt\n2\n3\n4").with(e -> e.attributes.offset = 0);
        assertThat(odd.read(2).warnings()).singleElement().asString().contains("line 3", "kaputt");
        assertThat(odd.read(3).warnings()).isEmpty();
        assertThat(file("load\nkW\n2\n3\n4")
                        .with(e -> e.attributes.offset = 0)
                        .read(2)
                        .warnings())
                .isEmpty();
    }

    @Test
    void aRowWithoutItsValueKeepsItsPlace() throws Exception {
        file("\n1\n2\n3").isRefused(2, "line 1", "00:00");
        file("name;load\na;\nb;2\nc;3").isRefused(2, "line 2", "00:00");
        file("name;load\na\nb;2\nc;3").isRefused(2, "line 2", "00:00");
        file("name;load\na;\nb;2\nc;3").with(e -> e.attributes.offset = 1).gives(2, 3);
        file("name;kind;load\na;x;1\nb;y;\nc;z;3\nd;z;4")
                .with(e -> e.attributes.fillGaps = "linear")
                .gives(1, 2, 3, 4);
        SeriesSpec skipping = file("load\n\n1\n2\n3").with(e -> e.attributes.offset = 1);
        skipping.isRefused(1, "line 2", "offset");
        skipping.with(e -> e.attributes.fillGaps = "previous").gives(1);
        assertThat(skipping.read(1).warnings()).singleElement().asString().contains("line 2", "offset counts");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"sep=;\n1\n2\n3", "```\n1\n2\n3\n```", "Report\na;1\nb;2\nc;3", "Report\n\nload\n1\n2\n3\n\n"})
    void whatStandsAboveTheTableIsNoMissingValue(String content) throws Exception {
        SeriesSpec series = file(content).with(e -> e.attributes.offset = 0);
        series.gives(1, 2);
        assertThat(series.read(2).warnings()).isEmpty();
    }

    @Test
    void convertsOrRefusesUnits() throws Exception {
        stamped("time,EUR/MWh\n@A,€30\n@B,40 €").of(ENERGY_PRICE).gives(3, 4);
        stamped("time,T (°F)\n@A,32\n@B,212").of(TEMPERATURE).gives(0, 100);
        stamped("time,Preis in Cent/kWh\n@A,3\n@B,4")
                .of(ENERGY_PRICE)
                .with(e -> e.unit = "EUR/MWh")
                .isRefused(2, "Cent/kWh");
        stamped("time,price_eur_per_kwh\n@A,0.3\n@B,0.4").of(ENERGY_PRICE).gives(30, 40);
        stamped("time,sun (W/m²)\n@A,3\n@B,4").isRefused(2, "W/m2");
        stamped("time,Zählerstand [kWh]\n@A,3\n@B,4").isRefused(2, "running total");
        SeriesSpec energy = stamped("time,use [Wh]\n@A,500\n2025-01-15 00:30,1000");
        energy.gives(1.5);
        assertThat(energy.read(1).understanding())
                .isEqualTo(new SeriesReader.Understanding(
                        "data.txt, column \"use [Wh]\"", "Wh per step", "Europe/Berlin", "30 min"));
    }

    @Test
    void refusesWhatIsPastALimit() throws Exception {
        file("1\n".repeat(TextLimits.ROWS + 1)).isRefused(1, "1,000,000 lines");
        file("1;".repeat(2000)).isRefused(1, "1,000 columns");
        file("1".repeat(200_000)).isRefused(1, "characters in a line");
        file("[".repeat(5000)).isRefused(1, "nesting");
        file("<a_MarketDocument>".repeat(100)).isRefused(1, "nesting");
        file("PK\3\4").isRefused(1, "workbook");
    }
}
