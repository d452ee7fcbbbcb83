package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.FutureTask;
import org.fahrplan.io.Confinement;
import org.fahrplan.service.Service.Answer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a client of one running service sees. */
class HttpTest {
    @TempDir
    static Path folder;

    static Service service;

    @BeforeAll
    static void start() throws Exception {
        service = new Service(folder, "workers=1\nqueue=1\nmaxUploadMB=1\nkeep=3").listening();
    }

    @AfterAll
    static void stop() {
        service.close();
    }

    @Test
    void aPlanIsSolvedFetchedAndDeleted() throws Exception {
        service.get("/health").is(200);
        String location = service.post("", Multipart.cabin()).is(202).header("Location");
        Answer plan = service.await(location, "done");
        assertThat(plan.field("status")).isEqualTo("optimal");
        assertThat(plan.number("objective")).isCloseTo(80, within(1e-6));
        assertThat(service.get(plan.field("schedule")).is(200).text()).contains("HDF\r\n");
        for (String file : List.of("/schedule.csv", "/schedule.json", "/report")) {
            assertThat(service.get(location + file).is(200).text()).contains("pump");
        }
        assertThat(service.get("/plans").text()).contains(plan.field("id"));
        assertThat(service.get("/metrics").text()).containsPattern("fahrplan_plans_total\\{status=\"optimal\"} [1-9]");
        assertThat(service.get("/plugins").text()).contains("\"HeatPump\"", "\"ojalgo\"");
        service.call("DELETE", location).is(204);
        service.get(location).is(404);
        assertThat(folder.resolve("data" + location)).doesNotExist();
    }

    @Test
    void optionsAreThoseOfTheCommand() throws Exception {
        Multipart cold = Multipart.cabin(">3 3 3 3<", ">9 3 3 3<");
        Answer none = service.post("?wait=true", cold).is(200);
        assertThat(none.field("status")).isEqualTo("infeasible");
        service.get(none.header("Location") + "/schedule.h5").is(409);
        service.get(none.header("Location") + "/report").is(200);
        Answer relaxed = service.post("?wait=true&best-effort=true&solver=ojalgo&timeLimit=50", cold)
                .is(200);
        assertThat(relaxed.text()).contains("\"relaxed\"", "\"solver\":\"ojalgo\"", "shortage");
        service.post("?out=x.h5", cold).is(400);
    }

    @Test
    void badInputIsNamedByItsUploadedName() throws Exception {
        assertThat(service.post("", Multipart.cabin("electricPower=\"2\"", "electricPower=\"two\""))
                        .is(400)
                        .text())
                .contains("[\"plant.xml:7: ", "two");
        Multipart empty =
                new Multipart("").with("configuration", "plant.xml", "").with("situation", "today.xml", "");
        assertThat(service.post("", empty).is(400).text()).contains("[\"plant.xml: is empty.");
        assertThat(service.post("", new Multipart("").with("situation", "a", "b"))
                        .is(400)
                        .text())
                .contains("configuration is missing");
        assertThat(service.post("", BodyPublishers.ofString("no form")).is(400).text())
                .contains("malformed");
        assertThat(service.post("", Multipart.cabin().with("series", "today.xml", "1"))
                        .is(400)
                        .text())
                .contains("Two files");
        service.call("POST", "/plans").is(400);
        assertThat(folder.resolve("data/plans")).isDirectoryNotContaining("glob:**.draft");
    }

    @Test
    void aLargeRequestIsRefusedWhetherOrNotItStatesItsLength() throws Exception {
        Multipart large = Multipart.cabin().with("series", "large.csv", "1\n".repeat(1 << 20));
        service.post("", large).is(413);
        service.post("", BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large.bytes())))
                .is(413);
    }

    @Test
    void aDocumentReachesOnlyWhatCameWithIt() throws Exception {
        String prices = "price\n30\n10\n40\n5\n";
        Path outside = Files.writeString(folder.resolve("outside.csv"), prices);
        for (String name : List.of("prices.csv", "more/prices.csv")) {
            Multipart form =
                    reading(name).with("series", name, prices).with("series", "unused.csv", "1\n".repeat(50_000));
            assertThat(service.post("?wait", form).is(200).number("objective")).isCloseTo(80, within(1e-6));
        }
        for (String name :
                List.of(outside.toString(), "../../../../outside.csv", "../../../../OUTSIDE.csv", "absent.csv")) {
            assertThat(service.post("", reading(name)).is(400).text())
                    .contains("There is no file " + name + " among")
                    .doesNotContain("draft");
        }
        Path written = folder.resolve("written");
        for (String name : List.of(written.toString(), "../../../../written")) {
            service.post("", Multipart.cabin().with("series", name, prices)).is(400);
        }
        service.post("?wait", Multipart.cabin("nbsOfTimeUnits", "fileNameHDF5=\"" + written + "\" nbsOfTimeUnits"))
                .is(200);
        assertThat(written).doesNotExist();
        Files.createSymbolicLink(folder.resolve("link.csv"), outside);
        assertThat(Confinement.within(folder, "link.csv")).isNull();
    }

    private static Multipart reading(String name) throws IOException {
        return Multipart.cabin(Multipart.PRICES, "<ElectricEnergyPrice fileName=\"" + name + "\"/>");
    }

    @Test
    void idsStayText() throws Exception {
        String markup = service.post("?wait", Multipart.cabin("\"pump\"", "\"&lt;b>x\""))
                .is(200)
                .header("Location");
        assertThat(service.get(markup + "/report").is(200).text()).doesNotContain("<b>x");
        assertThat(service.get(markup + "/schedule.h5").text()).contains("<b>x");
        String formula = service.post("?wait", Multipart.cabin("\"pump\"", "\"=1+1\""))
                .is(200)
                .header("Location");
        assertThat(service.get(formula + "/schedule.csv").text())
                .contains("=1+1")
                .doesNotContainPattern("(?m)(^|[,;])\"?=");
        assertThat(service.post("", Multipart.cabin("\"pump\"", "\"a/#\""))
                        .is(400)
                        .text())
                .contains("a/#", "slash");
    }

    @Test
    void theQueueIsBoundedAndPlansCanBeStopped() throws Exception {
        String running = service.endless();
        assertThat(service.await(running, "running").text()).contains("\"progress\"");
        String queued = service.post("", Multipart.cabin()).is(202).header("Location");
        assertThat(service.post("", Multipart.cabin()).is(429).header("Retry-After"))
                .matches("[1-9]\\d*");
        service.get(queued + "/schedule.csv").is(409);
        assertThat(service.call("POST", queued + "/cancel").is(200).field("state"))
                .isEqualTo("cancelled");
        service.call("DELETE", service.post("", Multipart.cabin()).is(202).header("Location"))
                .is(204);
        service.call("POST", running + "/cancel");
        service.await(running, "cancelled");
        for (int n = 0; n < 3; n++) {
            service.post("?wait", Multipart.cabin()).is(200);
        }
        service.get(running).is(404);
        assertThat(folder.resolve("data/plans").toFile().list()).hasSize(3);
    }

    @Test
    void aFullDiskIsAClearError() throws Exception {
        Path full = Path.of("/dev/full");
        Assumptions.assumeTrue(Files.exists(full));
        String running = service.endless();
        FutureTask<Answer> waiting = new FutureTask<>(() -> service.post("?wait", Multipart.cabin()));
        new Thread(waiting).start();
        Service.until(() -> service.get("/plans").field("building").equals("cabin"));
        Files.createSymbolicLink(
                folder.resolve("data/plans/" + service.get("/plans").field("id") + "/result.json"), full);
        service.call("DELETE", running).is(204);
        assertThat(waiting.get().is(507).text()).contains("disk is full");
        service.post("?wait", Multipart.cabin()).is(200);
    }

    @Test
    void withoutAWatchedBuildingLiveSaysHowToGetOne() throws Exception {
        assertThat(service.get("/live").is(404).text()).contains("--watch");
    }

    @Test
    void otherSitesAreTurnedAway() throws Exception {
        service.call("POST", "/plans", "Origin", "https://other.example").is(403);
        service.get("/live", "Origin", "null").is(403);
        service.get("/plans", "Sec-Fetch-Site", "same-site").is(403);
        Answer own = service.get("/plans", "Origin", "http://127.0.0.1:" + service.port())
                .is(200);
        assertThat(own.header("Access-Control-Allow-Origin")).isEmpty();
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), service.port())) {
            socket.getOutputStream()
                    .write("GET /plans HTTP/1.0\r\nHost: other.example\r\n\r\n".getBytes(StandardCharsets.UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                    .contains(" 403 ");
        }
    }

    @Test
    void theDescriptionHoldsToTheRoutes() throws Exception {
        Set<String> described = new TreeSet<>();
        try (JsonParser json = new JsonFactory()
                .createParser(service.get("/openapi.json").is(200).bytes())) {
            while (json.nextToken() != null) {
                String[] place =
                        json.getParsingContext().pathAsPointer().toString().split("/");
                if (json.currentToken() == JsonToken.FIELD_NAME && place.length == 4 && place[1].equals("paths")) {
                    described.add(place[3].toUpperCase(Locale.ROOT) + " " + place[2].replace("~1", "/"));
                }
            }
        }
        String[] real = Service.find(
                        "There are: ([^\"]*)",
                        service.get("/no/such/route").is(404).text())
                .split(", ");
        assertThat(described).containsExactlyInAnyOrder(real);
    }

    @Test
    void aStartThatCannotWorkSaysWhy() throws Exception {

        try (Service port = new Service(folder, "", "--port", String.valueOf(service.port()));
                Service locked = new Service(folder, "");
                Service open = new Service(folder, "host=0.0.0.0")) {
            assertThat(List.of(port.exit(), locked.exit(), open.exit())).containsExactly(1, 1, 2);
            assertThat(port.log()).contains("Cannot listen on port " + service.port());
            assertThat(locked.log()).contains("another Fahrplan is using it");
            assertThat(open.log()).contains("needs a token");
        }
    }
}
