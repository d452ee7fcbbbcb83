package org.fahrplan.series;

import static org.fahrplan.api.component.Quantity.ENERGY_PRICE;
import static org.fahrplan.api.component.Quantity.TEMPERATURE;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up values in the publishers' layouts. */
class DownloadsTest {
    static final String SMARD = """
            Datum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;Italien (Nord) [€/MWh]
            15.01.2025 00:00;15.01.2025 01:00;1.010,00;-
            15.01.2025 01:00;15.01.2025 02:00;-20,00;5,00
            """;
    static final String TIBBER = """
            {"data": {"viewer": {"homes": [{"currentSubscription": {"priceInfo": {
              "current": {"total": 0.9, "startsAt": "2025-01-15T00:00:00.000+01:00"},
              "today": [{"total": 0.3, "currency": "EUR", "startsAt": "2025-01-15T00:00:00.000+01:00"}],
              "tomorrow": [{"total": 0.4, "currency": "EUR", "startsAt": "2025-01-15T01:00:00.000+01:00"}]}}}]}}}
            """;
    static final String FORECAST_SOLAR = """
            {"result": {"watts": {"2025-01-15 01:30:00": 0, "2025-01-15 02:00:00": 2000, "2025-01-15 03:00:00": 4000,
              "2025-01-15 04:00:00": 0, "2025-01-16 01:30:00": 0, "2025-01-16 02:00:00": 10, "2025-01-16 03:00:00": 0},
              "watt_hours_period": {"2025-01-15 01:30:00": 0, "2025-01-15 02:00:00": 500}},
             "message": {"info": {"timezone": "Europe/Berlin"}}}
            """;
    static final String PVGIS = """
            Latitude (decimal degrees):\t50.000
            Nominal power of the PV system (c-Si) (kWp):\t1.0

            time,P,G(i),T2m
            20250114:2310,500.0,1.0,3.0
            20250115:0010,700.0,2.0,4.0

            P: PV system power (W)
            T2m: 2-m air temperature (degree Celsius)
            """;
    static final String A44 = "<Publication_MarketDocument>" + auction(2, "PT60M", 90) + auction(1, "PT15M", 10)
            + "</Publication_MarketDocument>";

    @TempDir
    Path folder;

    private static String auction(int sequence, String resolution, int price) {
        return """
                <TimeSeries><currency_Unit.name>EUR</currency_Unit.name>
                <price_Measure_Unit.name>MWH</price_Measure_Unit.name><curveType>A03</curveType>
                <classificationSequence_AttributeInstanceComponent.position>%s\
                </classificationSequence_AttributeInstanceComponent.position>
                <Period><timeInterval><start>2025-01-14T23:00Z</start><end>2025-01-15T01:00Z</end></timeInterval>
                <resolution>%s</resolution><Point><position>1</position><price.amount>%s</price.amount></Point>
                <Point><position>2</position><price.amount>50</price.amount></Point></Period></TimeSeries>
                """.formatted(sequence, resolution, price);
    }

    private SeriesSpec file(String content, @Nullable String column) throws IOException {
        return SeriesSpec.file(folder, content).with(e -> e.attributes.column = column);
    }

    private SeriesSpec prices(String content) throws IOException {
        return file(content, null).of(ENERGY_PRICE);
    }

    @Test
    void smard() throws Exception {
        file(SMARD, "deutschland").of(ENERGY_PRICE).gives(101, -2);
        file(SMARD, "Italien").of(ENERGY_PRICE).isRefused(2, "line 2", "\"-\"", "00:00 on 2025-01-15");
    }

    @Test
    void entsoeTables() throws Exception {
        prices("""
                "MTU (CET/CEST)","Day-ahead Price [Currency/MWh]","Currency","BZN|AT"
                "31.03.2024 01:00 - 31.03.2024 02:00","10.00","EUR"
                "31.03.2024 02:00 - 31.03.2024 03:00","",""
                "31.03.2024 03:00 - 31.03.2024 04:00","20.00","EUR"
                """).from("2024-03-31T01:00").gives(1, 2);
        prices("""
                MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)
                26/10/2025 02:00:00 (CEST) - 26/10/2025 02:00:00 (CET),BZN|DE-LU,Sequence Sequence 1,10.00,,
                26/10/2025 02:00:00 (CEST) - 26/10/2025 02:00:00 (CET),BZN|DE-LU,Sequence Sequence 2,90.00,,
                26/10/2025 02:00:00 (CET) - 26/10/2025 03:00:00,BZN|DE-LU,Sequence Sequence 1,20.00,,
                """).from("2025-10-26T02:00").gives(1, 2);
        prices("MTU (UTC),Price (EUR/MWh)\n01/02/2025 00:00:00 - 01/02/2025 01:00:00,10")
                .from("2025-02-01T01:00")
                .gives(1);
    }

    @Test
    void entsoeDocuments() throws Exception {
        prices(A44).gives(4, 5);
        prices(A44).with(e -> e.attributes.column = "Sequence 2").gives(9, 5);
        prices(A44.replace("A03", "A01")).isRefused(2, "00:30");
        SeriesSpec both = prices(A44.replace("position>2</class", "position>1</class"));
        both.isRefused(2, "two values", "PT60M");
        both.with(e -> e.attributes.column = "PT60M").gives(9, 5);
        prices("<!DOCTYPE a>" + A44).isRefused(2, "DOCTYPE");
        prices("<Acknowledgement_MarketDocument><text>No data</text></Acknowledgement_MarketDocument>")
                .isRefused(1, "No data");
    }

    @Test
    void priceServices() throws Exception {
        prices(TIBBER).gives(30, 40);
        prices("""
                {"data": [{"start_timestamp": 1736895600000, "end_timestamp": 1736902800000,
                           "marketprice": 10, "unit": "Eur/MWh"}]}""").gives(1, 1);
        String charts = "{\"unix_seconds\": [1736895600, 1736899200], \"price\": [10, 20], \"unit\": \"EUR / MWh\"}";
        prices(charts).gives(1, 2);
        prices(charts.replace("10, ", "")).isRefused(1, "1 value for 2 time stamps");
        prices(charts.replace("10,", "null,")).isRefused(1, "null", "fillGaps");
        file("""
                {"unix_seconds": [1736895600, 1736899200],
                 "production_types": [{"name": "Solar", "data": [1, 2]}, {"name": "Wind", "data": [3, 4]}]}""", "wind").gives(3, 4);
    }

    @Test
    void tibberWithoutACurrencyIsNeverReadAsCents() throws Exception {
        String bare = TIBBER.replace("\"currency\": \"EUR\", ", "");
        prices(bare).isRefused(2, "no currency", "ct/kWh", "energyPriceUnit", "EUR/kWh");
        prices(bare).with(e -> e.inherited = pricedIn("EUR/MWh")).isRefused(2, "no currency");
        prices(bare).with(e -> e.inherited = pricedIn("EUR/kWh")).gives(30, 40);
        prices(bare).with(e -> e.unit = "EUR/kWh").gives(30, 40);
        prices(TIBBER.replace("EUR", "NOK")).isRefused(2, "NOK/kWh", "unknown");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "price (SEK)\n0.3",
                "SEK_per_kWh\n0.3",
                "price_eur\n0.3",
                "price per MWh\n0.3",
                "price,currency\n0.3,EUR",
                "price,currency\n0.3,ZAR",
                "Currency: EUR\nprice\n0.3",
                "{\"SpotPriceDKK\": [0.3]}",
                "{\"currency\": \"EUR\", \"prices\": [0.3]}",
                "{\"priceUnit\": \"EUR/kWh\", \"prices\": [0.3]}"
            })
    void pricesThatPointToAnotherUnitNeedOneOnTheElement(String content) throws Exception {
        prices(content).isRefused(1, "may not be in ct/kWh", "energyPriceUnit");
        prices(content).with(e -> e.unit = "EUR/kWh").gives(30);
    }

    @Test
    void pricesThatAgreeWithTheInheritedUnitAreReadInIt() throws Exception {
        prices("price_ct\n30").gives(30);
        prices("Stromtarif Ronneburg\n30").gives(30);
        prices("price,currency\n300,EUR")
                .with(e -> e.inherited = pricedIn("EUR/MWh"))
                .gives(30);
        prices("price_ct\n30").with(e -> e.inherited = pricedIn("EUR/kWh")).isRefused(1, "\"ct\"", "EUR/kWh");
        prices(A44.replaceAll("<(\\w+_Unit.name)>\\w+</\\1>", "")).isRefused(2, "unknown");
    }

    private static Units pricedIn(String unit) {
        return new Units("kW", "kWh", "ct", unit);
    }

    @Test
    void openMeteoKeepsItsOffsetInSummer() throws Exception {
        file("""
                latitude,utc_offset_seconds,timezone
                50.0,3600,Europe/Berlin

                time,temperature_2m (°F)
                2025-07-01T00:00,32
                2025-07-01T01:00,50

                time,temperature_2m_max (°F)
                2025-07-01,60
                2025-07-02,61
                """, "temperature_2m").of(TEMPERATURE).from("2025-07-01T01:00").gives(0, 10);
        file("""
                {"utc_offset_seconds": 3600, "timezone": "Europe/Berlin", "hourly_units": {"temperature_2m": "°F"},
                 "hourly": {"time": ["2025-07-01T00:00", "2025-07-01T01:00"], "temperature_2m": [32, 50]}}
                """, null).of(TEMPERATURE).from("2025-07-01T01:00").gives(0, 10);
    }

    @Test
    void forecastSolarGivesInstantsAndNothingAtNight() throws Exception {
        double[] expected = new double[25];
        System.arraycopy(new double[] {0.5, 3, 2}, 0, expected, 1, 3);
        file(FORECAST_SOLAR, "watts").gives(expected);
        file(FORECAST_SOLAR, "watts").from("2025-01-16T22:00").gives(0, 0);
        file(FORECAST_SOLAR, "watts").from("2025-01-16T22:00").isRefused(3, "00:00 on 2025-01-17");
        file(FORECAST_SOLAR, "watt_hours_period").isRefused(1, "column of power");
    }

    @Test
    void pvgisIsInUtc() throws Exception {
        file(PVGIS, "P").from("2025-01-15T00:10").gives(0.5, 0.7);
        file("""
                {"outputs": {"hourly": [{"time": "20250114:2310", "P": 500, "T2m": 3}, {"time": "20250115:0010", "P": 700}]},
                 "meta": {"outputs": {"hourly": {"variables": {"P": {"description": "power", "units": "W"}}}}}}
                """, "P").from("2025-01-15T00:10").gives(0.5, 0.7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[1.234, 2]",
                "```json\n// load\n[1.234, 2]\n```",
                "{\"load\": [\"1.234\", 2], \"name\": \"house\"}",
                "[[1736895600, 1.234], [1736899200, 2]]",
                "{\"2025-01-15T00:00\": 1.234, \"2025-01-15T01:00\": 2}",
                "{\"t\": \"2025-01-15T00:00\", \"v\": 1.234}\n{\"v\": 2, \"t\": \"2025-01-15T01:00\"}"
            })
    void plainJson(String content) throws Exception {
        file(content, null).gives(1.234, 2);
    }
}
