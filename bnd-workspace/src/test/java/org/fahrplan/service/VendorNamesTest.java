package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.Collectors;
import org.fahrplan.launcher.Releases;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Browser;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A vendor's store and switch, under names of their own, are treated as ours are by the real process. */
class VendorNamesTest {
    private static final String VENDOR = " xmlns='" + SaunaBundle.NAMESPACE + "'";

    private static final Scenario HUT = Scenario.of(8, 1)
            .from(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), "")
            .with(
                    "<Grid id='grid' maxSupplyPower='9'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>90 10 41 12 43 14 45 16</ElectricEnergyPrice></Grid>")
            .with("<Usage id='hut'/>", "<Usage id='hut'><MinHeatingPowerUsage value='1.5'/></Usage>");

    private static final Scenario THEIRS = HUT.with(
                    "<Stones id='store'" + VENDOR + "/>", "<Stones id='store' charge='6' leave='3'" + VENDOR + "/>")
            .with("<Oven id='heater'" + VENDOR + "/>", "");

    private static final Scenario OURS = HUT.with(
                    "<HeatBuffer id='store' maxThermalEnergyLevel='12' maxThermalChargingPower='9' maxThermalDischargingPower='9'/>",
                    "<HeatBuffer id='store' initialThermalEnergyLevel='6' minFinalThermalEnergyLevel='3'/>")
            .with("<HeatingRod id='heater' minElectricPower='3' maxElectricPower='3'/>", "");

    @TempDir
    Path folder;

    @BeforeEach
    void deploy() throws IOException {
        Releases.copy(Service.HOME.resolve("plugins"), folder.resolve("plugins"));
        SaunaBundle.write(folder.resolve("plugins/sauna.jar"));
    }

    private String run(Scenario scenario, String command, String flags) throws Exception {
        scenario.write(folder);
        ProcessBuilder builder = new ProcessBuilder(
                        Service.HOME.resolve("bin/fahrplan").toString(), command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(("configuration.xml situation.xml --deploy plugins " + flags).split(" ")));
        Process process = builder.start();
        String out = process.inputReader().lines().collect(Collectors.joining("\n"));
        assertThat(process.waitFor()).as(out).isZero();
        return out;
    }

    @Test
    void inCompareAndTheSummary() throws Exception {
        // The thermostat runs for the last six hours, and so leaves 12 kWh where the situation asks for 3.
        assertThat(run(THEIRS, "compare", "--baseline thermostat"))
                .isEqualTo(run(OURS, "compare", "--baseline thermostat"))
                .containsPattern("Left in store kWh +12.00 +3.00 +12.00")
                .containsPattern("Starts +1 +3 +2");
        assertThat(run(THEIRS, "solve", "--out plan.csv")).containsPattern("heater +3.00 +3 ");
    }

    @Test
    void inLiveMeasurementOnMqttAndOnThePages() throws Exception {
        THEIRS.write(folder);
        try (Browser browser = Browser.start();
                OverheardBroker broker = new OverheardBroker(folder);
                Service service = new Service(
                                folder,
                                "",
                                "--deploy",
                                "plugins",
                                "--watch",
                                "configuration.xml",
                                "situation.xml",
                                "--mqtt",
                                "mqtt://" + broker.address)
                        .listening()) {
            broker.await("fahrplan/setpoint/heater/glow 0\n");
            broker.await("homeassistant/binary_sensor/fahrplan/heater_glow/config {");
            assertThat(Service.find("sensor/fahrplan/store_warmth/config (.*)", broker.await("store_warmth/config")))
                    .contains("energy_storage");

            // With an empty store, the heater must run even in this dear hour.
            Service.until(() -> {
                broker.publish("fahrplan/measure/heater/on", "on", false);
                broker.publish("fahrplan/measure/store/level", "0", false);
                return service.get("/live").text().contains("\"attribute\":\"charge\"");
            });
            broker.await("fahrplan/setpoint/heater/glow 1\n");
            broker.await("fahrplan/setpoint/store/warmth 1.5\n");
            Service.awaitText(() -> service.get("/live").text(), "\"attribute\":\"lit\",\"value\":\"on\"");

            browser.open(URI.create("http://127.0.0.1:" + service.port() + "/"), 1280);
            Service.until(() -> !browser.texts("#set-points").isEmpty());
            browser.find("#set-points").sendKeys(Keys.ENTER);
            assertThat(Service.awaitText(() -> browser.texts("#live-body").toString(), "glow yes"))
                    .contains("warmth 1.5 kWh")
                    .doesNotContain("financial");

            run(THEIRS, "solve", "--out plan.csv --report plan.html");
            browser.open(folder.resolve("plan.html").toUri(), 1280);
            assertThat(browser.texts(".timeline .row")).containsExactly("heater 3 h in 3 runs");
        }
    }
}
