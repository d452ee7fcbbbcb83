package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of a service that has a token. */
class OperatorTest {
    private static final String[] TOKEN = {"Authorization", "Bearer sesame"};

    @TempDir
    static Path folder;

    static Service service;

    @BeforeAll
    static void start() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        for (String jar : Service.HOME.resolve("plugins").toFile().list()) {
            Files.copy(Service.HOME.resolve("plugins/" + jar), plugins.resolve(jar));
        }
        service =
                new Service(folder, "token=outranked", "--token", "sesame", "--deploy", plugins.toString()).listening();
    }

    @AfterAll
    static void stop() throws IOException {
        service.close();
        assertThat(service.log()).startsWith("Listening on").doesNotContain("sesame", "outranked");
        assertThat(service.log().lines().skip(2))
                .allMatch(line -> line.matches("20[-\\d]+T[:\\d]+Z (INFO |WARN ) (Plan|The plug-in|Cannot read) .*"));
    }

    @Test
    void theTokenGuardsEveryRoute() throws Exception {
        for (String path : List.of("/", "/health", "/plans", "/live")) {
            service.get(path).is(401);
            service.get(path, "Authorization", "Bearer outranked").is(401);
        }
        service.get("/plans", TOKEN).is(200);
        String pair = Base64.getEncoder().encodeToString("me:sesame".getBytes(StandardCharsets.UTF_8));
        service.get("/plans", "Authorization", "Basic " + pair).is(200);
    }

    @Test
    void aPlanIsLogged() throws Exception {
        String id = service.send(
                        "POST",
                        "/plans?wait",
                        HttpRequest.BodyPublishers.ofByteArray(Multipart.cabin().bytes()),
                        TOKEN[0],
                        TOKEN[1],
                        "Content-Type",
                        "multipart/form-data; boundary=" + Multipart.BOUNDARY)
                .is(200)
                .field("id");

        assertThat(Service.awaitText(service::log, "is done"))
                .containsOnlyOnce("INFO  Plan " + id + " of \"cabin\" is done: optimal, 80 ct");
    }

    @Test
    void plugInsAreLoggedAsTheyGoComeAndFail() throws Exception {
        Path jar = folder.resolve("plugins/component-pv-" + System.getProperty("fahrplan.version") + ".jar");
        Path aside = Files.move(jar, folder.resolve("aside"));
        Service.awaitText(service::log, jar.getFileName() + " is removed.");

        Files.copy(aside, jar);
        Service.awaitText(service::log, jar.getFileName() + " is active.");

        Files.writeString(folder.resolve("plugins/odd.cfg"), "key=\\u12");
        Files.move(aside, folder.resolve("plugins/twin\nERROR forged.jar"));
        assertThat(Service.awaitText(service::log, "twin ERROR forged.jar is left out."))
                .contains("WARN  The plug-in");
        Service.awaitText(service::log, "WARN  Cannot read the settings");
    }
}
