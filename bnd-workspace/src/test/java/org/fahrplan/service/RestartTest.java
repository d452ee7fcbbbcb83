package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.fahrplan.service.Service.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Nothing is lost, however the process ends. */
class RestartTest {
    private static final String KEEP_ALL = "workers=2\nkeep=100000";
    private static final List<String> FILES = List.of("", "/schedule.h5", "/schedule.csv", "/schedule.json", "/report");

    @TempDir
    Path folder;

    private final Map<String, Integer> accepted = new ConcurrentHashMap<>();
    private final Map<String, Integer> seen = new ConcurrentHashMap<>();
    private final AtomicInteger numbers = new AtomicInteger();

    @Test
    void killsAtRandomMomentsLoseNothing() throws Exception {
        Random random = new Random(9);
        int kills = Service.FULL ? 20 : 2;
        for (int kill = 0; kill < kills; kill++) {
            List<FutureTask<Void>> clients = new ArrayList<>();
            try (Service service = new Service(folder, KEEP_ALL)) {
                service.listening();
                int enough = accepted.size() + 1 + random.nextInt(12);
                for (int client = 0; client < 3; client++) {
                    boolean reads = client == 0;
                    clients.add(new FutureTask<>(() -> submitUntilKilled(service, reads)));
                    new Thread(clients.get(client)).start();
                }
                Service.until(() -> accepted.size() >= enough);
                Thread.sleep(random.nextInt(500));
            }
            for (FutureTask<Void> client : clients) {
                client.get();
            }
        }
        try (Service service = new Service(folder, KEEP_ALL)) {
            service.listening();
            for (Map.Entry<String, Integer> plan : accepted.entrySet()) {
                assertThat(service.await(plan.getKey(), "done|failed").number("objective"))
                        .isCloseTo(80 + 2 * plan.getValue(), within(1e-6));
                read(service, plan.getKey());
            }
            assertThat(service.log()).doesNotContain("WARN", "ERROR");
            assertThat(folder.resolve("data/plans")).isDirectoryNotContaining("glob:**.draft");
        }
        System.out.printf("%d kills: all %d accepted plans are whole%n", kills, accepted.size());
    }

    private Void submitUntilKilled(Service service, boolean reads) throws InterruptedException {
        try {
            while (true) {
                int n = numbers.incrementAndGet();
                Answer answer = service.post(reads ? "?wait" : "", Multipart.numbered(n));
                if (answer.status() != 429) {
                    accepted.put(answer.is(reads ? 200 : 202).header("Location"), n);
                    if (reads) {
                        read(service, answer.header("Location"));
                    }
                }
                Thread.sleep(50);
            }
        } catch (IOException killed) {
            return null;
        }
    }

    /** Each file is there, and as it was when it was first seen. */
    private void read(Service service, String location) throws IOException, InterruptedException {
        for (String file : FILES) {
            int hash = Arrays.hashCode(service.get(location + file).is(200).bytes());
            assertThat(seen.computeIfAbsent(location + file, path -> hash)).isEqualTo(hash);
        }
    }

    @Test
    void aCleanStopKeepsOpenPlans() throws Exception {
        String interrupted;
        try (Service service = new Service(folder, "workers=1")) {
            interrupted = service.listening().endless();

            service.await(interrupted, "running");
            service.process.destroy();
            assertThat(service.exit()).isZero();
            assertThat(service.log()).contains("is interrupted").doesNotContain("Exception");
        }
        assertThat(folder.resolve("data" + interrupted + "/attempts")).isEmptyFile();

        try (Service service = new Service(folder, "maxSeconds=1")) {
            assertThat(service.listening().await(interrupted, "done|failed").text())
                    .contains("stopped after 1 s");
        }
    }
}
