package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real command on the real clock, with units of 1.8 seconds. */
final class WatchTest {
    private static final String MEASURED = "\"electricEnergyLevel\":\\{[^}]*\"value\":(17\\.0|16\\.9999)";

    @Test
    void followsTheClockTakesMeasurementsAndOutlivesAKill(@TempDir Path folder) throws Exception {
        Documents documents = Scenario.of(200, 0.0005)
                .from(Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(), "")
                .with("<Usage id='usage'/>", "<Usage id='usage'><ElectricPowerUsage value='1'/></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='10'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
                .with(
                        "<Battery id='store' maxElectricEnergyLevel='20' maxElectricChargingPower='0'"
                                + " maxElectricDischargingPower='0'/>",
                        "<Battery id='store' initialElectricEnergyLevel='3'/>")
                .write(folder);
        try (Service service = watch(folder)) {
            service.listening();
            await(service, "\"state\":\"ok\"");
            String from = service.get("/live").field("from");
            Service.until(() -> !service.get("/live").field("from").equals(from));

            assertThat(post(service, "{'component':'store','attribute':'level','value':9,'time':'2020-01-01T00:00Z'}")
                            .is(200)
                            .text())
                    .contains("\"used\":false", "stale");
            for (String wrong : List.of("", "[", "[{", "[1]", "{'component':'store'}", "{'when':1}")) {
                post(service, wrong).is(400);
            }
            String mixed = "[{'component':'<b>','attribute':'level','value':1},"
                    + "{'component':'store','attribute':'level','value':17}]";
            assertThat(post(service, mixed).is(400).text()).contains("no component", "\"used\":true");
            await(service, MEASURED);
            assertThat(service.get("/live/schedule.h5").is(200).text()).contains("HDF");
            assertThat(service.get("/live/schedule.json").is(200).text())
                    .startsWith("{")
                    .contains("electricEnergyLevel");
            assertThat(service.get("/live/schedule.csv").is(200).text().lines().findFirst())
                    .hasValueSatisfying(header -> assertThat(header).contains("electricEnergyLevel"));
        }
        Files.writeString(documents.situation(), "<Building");
        try (Service service = watch(folder)) {
            await(service.listening(), "\"state\":\"stale\".*situation.xml.*" + MEASURED);
        }
    }

    private static Service watch(Path folder) throws IOException {
        return new Service(folder, "", "--watch", "configuration.xml", "situation.xml");
    }

    private static void await(Service service, String pattern) throws Exception {
        Pattern wanted = Pattern.compile(pattern);
        Service.until(() -> wanted.matcher(service.get("/live").is(200).text()).find());
    }

    private static Service.Answer post(Service service, String json) throws Exception {
        return service.send("POST", "/live/measurements", BodyPublishers.ofString(json.replace('\'', '"')));
    }
}
