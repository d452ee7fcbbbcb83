package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.io.Json;
import org.fahrplan.launcher.Releases;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The service opens each release's data folder whole. */
class ReleasedDataTest {
    @ParameterizedTest
    @MethodSource(Releases.ALL)
    void servesFinishedPlansAsTheyWereAndSolvesOpenOnes(Path release, @TempDir Path folder) throws Exception {
        Releases.copy(release.resolve("data"), folder.resolve("data"));
        try (Service service = new Service(folder, "")) {
            service.listening();
            for (Path plan : Releases.list(release.resolve("data/plans"))) {
                String location = "/plans/" + plan.getFileName();
                assertThat(service.get("/plans").text())
                        .contains(plan.getFileName().toString());
                Service.Answer answer = service.await(location, "done|failed");
                if (Files.exists(plan.resolve("result.json"))) {
                    Path served = Files.write(folder.resolve("answer.json"), answer.bytes());
                    assertThat(Json.read(served)).containsAllEntriesOf(Json.read(plan.resolve("result.json")));
                } else {
                    assertThat(answer.field("status")).isEqualTo("optimal");
                }
                for (Path file : Releases.list(plan)) {
                    String name = file.getFileName().toString();
                    if (name.startsWith("schedule.") || name.equals("report.html")) {
                        String route = location + "/" + name.replace(".html", "");
                        assertThat(service.get(route).is(200).bytes()).as(route).isEqualTo(Files.readAllBytes(file));
                    }
                }
            }
            assertThat(service.log()).doesNotContain("WARN", "ERROR");
        }
    }
}
