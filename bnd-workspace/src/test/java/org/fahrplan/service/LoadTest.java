package org.fahrplan.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.fahrplan.service.Service.Answer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Many clients at once, while the solver's jar is replaced. At full size it also prints the manual's figures. */
class LoadTest {
    private static final int CLIENTS = 20;
    private static final int ROUNDS = Service.FULL ? 5 : 2;
    private static final int PLANS_EACH = Service.FULL ? 10 : 1;

    @TempDir
    Path folder;

    private final AtomicInteger numbers = new AtomicInteger();
    private final AtomicInteger refused = new AtomicInteger();
    private final Map<String, Integer> solvers = new ConcurrentHashMap<>();

    @Test
    void eachAnswerIsRightOrAskedToWait() throws Exception {
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        String scip = "";
        for (String jar : Service.HOME.resolve("plugins").toFile().list()) {
            Files.copy(Service.HOME.resolve("plugins/" + jar), plugins.resolve(jar));
            scip = jar.startsWith("solver-scip") ? jar : scip;
        }
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try (Service service = new Service(folder, "workers=2\nqueue=14\nkeep=100", "--deploy", plugins.toString())) {
            service.listening();
            for (int round = 1; round <= ROUNDS; round++) {
                List<Future<?>> work = new ArrayList<>();
                for (int client = 0; client < CLIENTS; client++) {
                    work.add(clients.submit(() -> plan(service, PLANS_EACH)));
                }
                boolean present = round % 2 == 0 || round == ROUNDS;
                Files.deleteIfExists(plugins.resolve(scip));
                if (present) {
                    Files.copy(Service.HOME.resolve("plugins/" + scip), plugins.resolve(scip));
                }
                Service.until(() -> service.get("/plugins").text().contains("\"scip\"") == present);
                for (Future<?> client : work) {
                    client.get();
                }
                if (Service.FULL) {
                    printFootprint(service);
                }
            }
            assertThat(metric(service, "plans_total\\{status=\"optimal\"}")).isEqualTo(CLIENTS * ROUNDS * PLANS_EACH);
            if (Service.FULL) {
                printOverhead(service);
            }
        } finally {
            clients.shutdownNow();
        }
    }

    /** Returns the seconds that the planner took. */
    private double plan(Service service, int count) throws Exception {
        double seconds = 0;
        for (int done = 0; done < count; ) {
            int n = numbers.incrementAndGet() % 1000;
            Answer answer = service.post("?wait=true", Multipart.numbered(n));
            if (answer.status() == 429) {
                refused.incrementAndGet();
                Thread.sleep(250);
            } else {
                assertThat(answer.is(200).number("objective")).isCloseTo(80 + 2 * n, within(1e-6));
                solvers.merge(answer.field("solver"), 1, Integer::sum);
                seconds += answer.number("solveSeconds");
                done++;
            }
        }
        return seconds;
    }

    private void printFootprint(Service service) throws Exception {
        String pid = String.valueOf(service.process.pid());
        Path jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd");
        assertThat(new ProcessBuilder(jcmd.toString(), pid, "GC.run").start().waitFor())
                .isZero();
        System.out.printf(
                "plans %s, refused %s, heap %d MB, resident %s kB, threads %d%n",
                solvers,
                refused,
                metric(service, "heap_bytes") >> 20,
                Service.find("VmRSS:\\s*(\\d+)", Files.readString(Path.of("/proc", pid, "status"))),
                metric(service, "threads"));
    }

    private void printOverhead(Service service) throws Exception {
        long began = System.nanoTime();
        double solving = plan(service, 50);
        double whole = (System.nanoTime() - began) / 1e9;
        System.out.printf("one client: %.1f ms a request, of which solveSeconds %.1f ms%n", whole * 20, solving * 20);
    }

    private static long metric(Service service, String name) throws Exception {
        return Long.parseLong(Service.find(
                "\nfahrplan_" + name + " (\\d+)", service.get("/metrics").text()));
    }
}
