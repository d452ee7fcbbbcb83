package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.testtools.Browser;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The service's page, in Chromium and against the real process. */
final class PageTest {
    private static final String ODD_ID = "<b>=1+1";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Service service;
    private static Documents watched;

    @BeforeAll
    static void start() throws Exception {
        watched = Hut.write(Files.createDirectory(folder.resolve("watched")), ODD_ID, 10);
        service = new Service(
                folder,
                "",
                "--token=sesame",
                "--watch",
                watched.configuration().toString(),
                watched.situation().toString());
        // The two start side by side.
        browser = Browser.start();
        service.listening();
    }

    @AfterAll
    static void stop() {
        if (service != null) {
            service.close();
        }
        if (browser != null) {
            browser.close();
        }
    }

    /** The credentials answer the browser's own prompt for the token. */
    private static void open(int width) throws Exception {
        browser.open(URI.create("http://any:sesame@127.0.0.1:" + service.port() + "/"), width);
        shows("#examples", "heat-pump-house");
    }

    private static String shows(String selector, String part) throws Exception {
        return Service.awaitText(
                () -> String.valueOf(browser.evaluate("return document.querySelector('" + selector + "')?.innerText")),
                part);
    }

    private static void press(String selector) {
        browser.find(selector).sendKeys(Keys.ENTER);
    }

    private static void choose(Path... files) throws Exception {
        browser.find("#chooser").sendKeys(Stream.of(files).map(Path::toString).collect(Collectors.joining("\n")));
        Service.awaitText(() -> browser.find("#submit").getDomAttribute("aria-disabled") + "", "false");
    }

    @Test
    void plansAnExampleByKeyboardOnAPhone() throws Exception {
        open(360);
        shows("#plugins", "HeatPump");
        browser.complaints();
        press("#examples [value=heat-pump-house]");
        shows("#plan-state", "optimal");
        assertThat(browser.evaluate("return fetch(document.querySelector('iframe').src).then(report => report.text())"))
                .asString()
                .contains("heatPump");
        assertThat(browser.evaluate("return Promise.all([...document.querySelectorAll('#plan a[download]')]"
                        + ".map(async link => link.download + ' ' + (await fetch(link.href)).status))"))
                .isEqualTo(List.of("schedule.h5 200", "schedule.csv 200", "schedule.json 200"));
        assertThat(browser.evaluate("return document.documentElement.scrollWidth"))
                .isEqualTo(360L);
        assertThat(browser.complaints()).isEmpty();

        open(360);
        shows("#plans li", "heat-pump-house");
        press("#plans a");
        shows("#plan-body", "Cost");
        shows("#plans [aria-current]", "heat-pump-house");
        press("#plans button");
        shows("#plans button", "Really?");
        press("#plans button");
        shows("#plan-body", "Its schedule appears here");
        open(360);
        assertThat(shows("#plans", "")).doesNotContain("heat-pump-house");
    }

    @Test
    void tellsFilesApartAndExplains(@TempDir Path files) throws Exception {
        Documents house = Hut.write(files, ODD_ID, 1);
        Path situation = Files.writeString(
                files.resolve("<i>.txt"),
                Files.readString(house.situation()).replace("value='30'", "fileName='price.csv'"));
        open(1280);
        press("#submit");
        shows("#refusal", "configuration and situation");
        choose(situation, Files.move(house.configuration(), files.resolve("a")));
        assertThat(browser.texts("#files span")).containsExactly("<i>.txt situation", "a configuration");
        press("#submit");
        shows("#refusal", "price.csv");

        browser.evaluate("const dataTransfer = new DataTransfer();"
                + "dataTransfer.items.add(new File(['10\\n20\\n30\\n40\\n'], 'price.csv'));"
                + "document.body.dispatchEvent(new DragEvent('drop', {dataTransfer, bubbles: true}))");
        shows("#files", "price.csv");
        press("#submit");
        shows("#plan-body", "No schedule exists");
        browser.find("#best-effort").sendKeys(Keys.SPACE);
        browser.find("#solver").sendKeys("ojalgo");
        press("#submit");
        shows("#plan-state", "relaxed");
        assertThat(shows("#plan-body", "100 ct")).contains("ojalgo");
        assertThat(browser.texts("#new i, #plan b")).isEmpty();
    }

    @Test
    void showsProgressAndCancels() throws Exception {
        open(1280);
        shows("#solver", "ojalgo");
        // Without a native solver, this takes far longer than the test.
        browser.find("#solver").sendKeys("ojalgo");
        press("#examples [value=block]");
        shows("#progress", "Best cost so far");
        press("#cancel");
        shows("#plan-state", "cancelled");
    }

    @Test
    void showsHowLiveOperationStands() throws Exception {
        open(1280);
        shows("#live-state", "ok");
        press("#set-points");
        assertThat(shows("#live-body", "1.5 kW")).contains(ODD_ID, "Age of the plan");
        Files.writeString(watched.situation(), "<Building");
        shows("#live-state", "stale");
        assertThat(shows("#live-body", "situation.xml")).contains("1.5 kW");
    }
}
