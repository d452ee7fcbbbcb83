package org.fahrplan.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.hydrogen.Dispenser;
import org.fahrplan.hydrogen.Electrolyser;
import org.fahrplan.hydrogen.HydrogenTank;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** The report of real plans, in a real browser. */
class ReportPageTest {
    private static final Workbench BENCH = Workbench.get();
    private static final int DESKTOP = 1280;
    private static final int PHONE = 375;
    private static final String CHARTS_WITHOUT_COLOUR = """
            return [...document.querySelectorAll('.uplot canvas')].filter(chart => {
              const dots = chart.getContext('2d').getImageData(0, 0, chart.width, chart.height).data;
              return !dots.some((red, i) => i % 4 === 0 && dots[i + 3] > 200 && (Math.abs(red - dots[i + 2]) > 60 || red < 40));
            }).length""";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void theConsoleIsSilent() {
        assertThat(browser.complaints()).isEmpty();
    }

    private static Building example(String name) throws InputException {
        Path place = Path.of(System.getProperty("fahrplan.root"), "examples", name);
        return BENCH.planner().read(new Documents(place.resolve("configuration.xml"), place.resolve("situation.xml")));
    }

    private static Report planned(Building building, boolean bestEffort) {
        Options options = Options.DEFAULTS.withGap(0.05).withBestEffort(bestEffort);
        return Report.of("Schedule", building, BENCH.planner().plan(building, options, Monitor.SILENT));
    }

    private void open(Report report, int width) throws Exception {
        Path page = Files.createTempFile(folder, "report", ".html");
        browser.open(Files.writeString(page, Reports.page(report)).toUri(), width);
    }

    private void open(Scenario scenario) throws Exception {
        open(planned(BENCH.read(scenario), false), DESKTOP);
    }

    private static Scenario shop(int units, String id, String price) {
        return Scenario.of(units, 1)
                .with("<Usage id='shop'/>", "<Usage id='shop'><ElectricPowerUsage value='2'/></Usage>")
                .with(
                        "<Grid id='" + id + "' maxSupplyPower='9'/>",
                        "<Grid id='" + id + "'><ElectricEnergyPrice>" + price + "</ElectricEnergyPrice></Grid>");
    }

    private static String time() {
        return browser.texts("output").get(0);
    }

    @Test
    void drawsEveryChartOfAHomeOnAPhone() throws Exception {
        open(planned(example("modern-home"), false), PHONE);
        assertThat(browser.texts(".balance h2"))
                .containsExactly("electricity", "heat on circuit \"floor\"", "heat on circuit \"tap\"");
        assertThat(browser.texts(".levels h3")).containsExactly("battery", "car", "hotWater", "rooms");
        assertThat(String.join(" ", browser.texts(".levels li")))
                .contains("maxElectricEnergyLevel", "minDepartureEnergyLevel", "MinTemperature", "MaxTemperature");
        assertThat(browser.texts(".uplot")).hasSize(10);
        assertThat(browser.evaluate(CHARTS_WITHOUT_COLOUR)).isEqualTo(0L);
        assertThat(browser.evaluate("return document.documentElement.scrollWidth"))
                .isEqualTo((long) PHONE);
        // Reading pixels back makes Chromium give advice.
        assertThat(browser.complaints()).allMatch(message -> message.contains("willReadFrequently"));
    }

    @Test
    void namesThePhasesAndTheCostTermsOfAFuelCell() throws Exception {
        Report report = planned(example("fuel-cell-house"), false);
        open(report, DESKTOP);
        assertThat(browser.texts(".timeline li")).containsExactly("warm-up", "cold warm-up", "start-up", "production");
        assertThat(browser.texts(".costs .term th")).contains("fuel", "supply");
        assertThat(browser.texts(".total"))
                .containsExactly(String.format(
                        Locale.ROOT,
                        "%,.2f ct",
                        report.results().get(0).schedule().objective()));
    }

    @Test
    void showsAVendorsComponents() throws Exception {
        List<Workbench.Installed> installed = List.of(
                BENCH.install(new Electrolyser()), BENCH.install(new HydrogenTank()), BENCH.install(new Dispenser()));
        try {
            open(planned(example("hydrogen/building"), false), DESKTOP);
        } finally {
            installed.forEach(Workbench.Installed::close);
        }
        assertThat(browser.texts(".balance h2")).containsExactly("electricity", "hydrogen");
        assertThat(browser.texts(".balance li")).contains("stack 26.0 kWh");
        assertThat(browser.texts(".timeline .row")).containsExactly("stack 2 h in 1 run");
        assertThat(browser.texts(".levels li")).anyMatch(text -> text.startsWith("capacity"));
    }

    @Test
    void keepsUsersTextAsText() throws Exception {
        Report plain = planned(BENCH.read(shop(2, "&lt;!--&lt;script>&lt;b>%s&amp;amp;", "10 20")), false);
        String note = "</script><img src=x>";
        open(new Report(note, plain.building(), plain.results(), note, List.of(), List.of(note)), DESKTOP);
        assertThat(browser.texts(".costs .component th")).containsExactly("<!--<script><b>%s&amp;");
        assertThat(browser.texts(".notes li, .trouble p")).containsExactly(note, note);
        assertThat(browser.texts("img, th b")).isEmpty();
    }

    @Test
    void forbidsScriptsThatItDidNotBring() throws Exception {
        open(shop(2, "grid", "10 20"));
        browser.evaluate(
                "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))");
        assertThat(browser.evaluate("return 'ran' in window")).isEqualTo(false);
        assertThat(browser.complaints()).singleElement().asString().contains("Content Security Policy");
        assertThat(browser.find("meta[http-equiv]").getDomAttribute("content")).startsWith("default-src 'none';");
    }

    @Test
    void sharesCursorAndZoomOnTheBuildingsClock() throws Exception {
        open(shop(6, "grid", "10 20 30 40 50 60").from("2025-10-26T00:00:00", "timeZone='Europe/Berlin'"));
        String whole = "Sun 26 Oct 2025, 00:00 – 05:00";
        assertThat(time()).isEqualTo(whole);
        assertThat(browser.texts("li")).contains("shop 12.0 kWh", "Cost 420 ct");

        WebElement chart = browser.find(".u-over");
        int unit = chart.getSize().getWidth() / 6;
        browser.act(mouse -> mouse.moveToElement(chart, -unit / 2, 0));
        assertThat(time()).isEqualTo("Sun 26 Oct 2025, 02:00 (+02:00) – 02:00 (+01:00)");
        assertThat(browser.texts("li")).contains("shop 2.00 kW", "grid supply 30.0 ct/kWh", "Cost 120 ct");
        assertThat(browser.texts(".u-cursor-x:not(.u-off)")).hasSize(3);

        browser.act(mouse -> mouse.moveToElement(chart, -2 * unit, 0)
                .clickAndHold()
                .moveByOffset(3 * unit, 0)
                .release()
                .moveToElement(browser.find("h1")));
        assertThat(time()).isEqualTo("Sun 26 Oct 2025, 01:00 – 03:00");
        assertThat(browser.texts("li")).contains("shop 6.00 kWh", "Cost 200 ct");

        browser.find("button[title^=Reset]").sendKeys(Keys.ENTER);
        assertThat(time()).isEqualTo(whole);
    }

    @Test
    void joinsTheUnitsOfALongHorizonUntilZoomedIn() throws Exception {
        open(shop(1200, "grid", "10 ".repeat(1200)));
        assertThat(time()).endsWith("means over 3 h");
        assertThat(browser.texts("li")).contains("shop 2,400 kWh");
        browser.find("button[title='Zoom in']").click();
        browser.find("button[title='Zoom in']").click();
        assertThat(time()).doesNotContain("means");
        assertThat(browser.texts("li")).contains("shop 600 kWh");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void showsWhatFallsShort(boolean bestEffort) throws Exception {
        Scenario crowded = shop(2, "grid", "10 20")
                .with("<Usage id='oven'/>", "<Usage id='oven'><ElectricPowerUsage>0 10</ElectricPowerUsage></Usage>");
        Report report = planned(BENCH.read(crowded), bestEffort);
        open(report, DESKTOP);
        assertThat(browser.texts(".trouble h2"))
                .containsExactly(bestEffort ? "This schedule falls short" : "There is no schedule");
        assertThat(browser.find(".trouble p").getText()).isEqualTo(report.explanation());
        assertThat(browser.texts(".trouble tbody tr")).isNotEmpty().allMatch(row -> row.contains("01:00"));
        assertThat(browser.texts(".balance li").contains("unserved 3.00 kWh")).isEqualTo(bestEffort);
    }

    @Test
    void setsResultsSideBySide() throws Exception {
        List<Report.Result> results = new ArrayList<>();
        for (String prices : List.of("10 30", "10 20")) {
            Building building = BENCH.read(shop(2, "grid", prices));
            results.add(new Report.Result(
                    prices, building, BENCH.plan(building, null).schedule(), List.of()));
        }
        open(new Report("Comparison", results.get(0).building(), results, "", List.of(), List.of()), DESKTOP);
        assertThat(browser.texts(".total")).containsExactly("80.00 ct", "60.00 ct");
        assertThat(browser.texts(".saving")).containsExactly("20.00 ct (25.0 %) less than 10 30");
        assertThat(browser.texts(".balance h3")).containsExactly("10 30", "10 20");
    }
}
