package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real command on the real clock, with units of 1.8 seconds. */
final class LiveProcessTest {
    private static final long PATIENCE_SECONDS = 120;

    private final HttpClient client = HttpClient.newHttpClient();
    private Process process;
    private String address = "";

    @Test
    void followsTheClockTakesMeasurementsAndOutlivesAKill(@TempDir Path folder) throws Exception {
        Documents documents = Scenario.of(300, 0.0005)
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
        try {
            start(folder, documents);
            String first = await("\"state\":\"ok\"");
            String from = first.replaceFirst("(?s).*?(\"from\":\"[^\"]+\").*", "$1");
            await("\"state\":\"ok\".*?\"ageSeconds\":\\d+,(?!" + Pattern.quote(from) + ")");

            assertThat(
                            post("{\"component\":\"store\",\"attribute\":\"level\",\"value\":9,\"time\":\"2020-01-01T00:00Z\"}")
                                    .body())
                    .contains("\"used\":false", "stale");
            for (String wrong : List.of("", "[{", "[1]", "{\"component\":\"store\"}", "{\"when\":1}")) {
                assertThat(post(wrong).statusCode()).as(wrong).isEqualTo(400);
            }
            HttpResponse<String> mixed = post("[{\"component\":\"<b>\",\"attribute\":\"level\",\"value\":1},"
                    + "{\"component\":\"store\",\"attribute\":\"level\",\"value\":17}]");
            assertThat(mixed.statusCode()).isEqualTo(400);
            assertThat(mixed.body()).contains("no component", "\"used\":true");
            String measured = "\"electricEnergyLevel\":\\{[^}]*\"value\":(17\\.0|16\\.9999)";
            await(measured);
            assertThat(get("live/schedule.h5").body()).contains("HDF");

            process.destroyForcibly().waitFor();
            Files.writeString(documents.situation(), "<Building");
            start(folder, documents);
            await("\"state\":\"stale\".*situation.xml.*" + measured);
        } finally {
            if (process != null) {
                process.destroyForcibly().waitFor();
            }
        }
    }

    private void start(Path folder, Documents documents) throws Exception {
        Path log = folder.resolve("log");
        process = new ProcessBuilder(
                        Path.of(System.getProperty("fahrplan.home"), "bin", "fahrplan")
                                .toString(),
                        "serve",
                        "--port=0",
                        "--data=" + folder.resolve("data"),
                        "--watch",
                        documents.configuration().toString(),
                        documents.situation().toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        address = until(() -> Files.readString(log), "Listening on \\S+\\s")
                .replaceFirst("(?s).*Listening on (\\S+).*", "$1");
    }

    private String await(String pattern) throws Exception {
        return until(() -> get("live").body(), pattern);
    }

    private String until(Callable<String> source, String pattern) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (true) {
            String text = source.call();
            if (Pattern.compile(pattern).matcher(text).find()) {
                return text;
            }
            assertThat(process.isAlive() && end - System.nanoTime() > 0)
                    .as("%s in %s", pattern, text)
                    .isTrue();
            Thread.sleep(100);
        }
    }

    private HttpResponse<String> get(String path) throws Exception {
        return client.send(
                HttpRequest.newBuilder(URI.create(address).resolve("/" + path)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> post(String json) throws Exception {
        return client.send(
                HttpRequest.newBuilder(URI.create(address).resolve("/live/measurements"))
                        .POST(HttpRequest.BodyPublishers.ofString(json))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }
}
