package org.fahrplan.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.io.Json;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.CapturedLog;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue with a real planner and data folder. Each test leaves plans as an earlier process would have. */
class JobQueueTest {
    @TempDir
    Path folder;

    private final CapturedLog log = new CapturedLog();
    private final Metrics metrics = new Metrics();
    private DataFolder data;
    private JobQueue queue;

    @BeforeEach
    void open() throws IOException {
        data = DataFolder.open(folder);
    }

    @AfterEach
    void close() throws Exception {
        queue.close();
        data.close();
        log.close();
    }

    /** An open plan that costs 60 ct. */
    private String leave(int second) throws IOException {
        String id = DataFolder.newId();
        Path plan = data.plan(id);
        Documents written = Scenario.of(2, 1)
                .with("<Usage id='shop'/>", "<Usage id='shop'><ElectricPowerUsage value='1'/></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='9'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
                .write(Files.createDirectories(plan.resolve("situation")));
        Files.move(
                written.configuration(),
                Files.createDirectory(plan.resolve("configuration")).resolve("configuration.xml"));
        JobRequest request = new JobRequest(
                id,
                "a\nb",
                Instant.ofEpochSecond(second),
                "configuration.xml",
                "situation.xml",
                "ojalgo",
                null,
                null,
                false,
                false);
        Files.writeString(plan.resolve(JobRequest.FILE), Json.of(request));
        return id;
    }

    private void start(Map<String, Object> properties) throws Exception {
        Workbench bench = Workbench.get();
        JobRunner runner = new JobRunner(bench.planner(), bench.service(ScheduleFiles.class), data, 300);
        queue = new JobQueue(ServerSettings.of(properties), data, runner, metrics);
        queue.recover();
    }

    private Job ended(String id) throws Exception {
        Job job = queue.find(id);
        assertThat(job.await(120)).isTrue();
        return job;
    }

    @Test
    void solvesAnOpenPlanLogsEachStateAndServesItAgainAfterARestart() throws Exception {
        String id = leave(0);
        start(Map.of());
        Job job = ended(id);

        assertThat(job.details().keySet())
                .containsExactly(
                        "id",
                        "building",
                        "submitted",
                        "state",
                        "status",
                        "objective",
                        "bound",
                        "gap",
                        "priceUnit",
                        "solver",
                        "method",
                        "solveSeconds",
                        "schedule",
                        "explanation",
                        "conflicts",
                        "warnings");
        assertThat(job.plan().orElseThrow().objective()).isCloseTo(60, within(1e-6));
        assertThat(metrics.text(queue.all(), 0)).contains("{status=\"optimal\"} 1", "plans_kept 1");

        queue.close();
        start(Map.of());
        assertThat(queue.find(id).summary()).isEqualTo(job.summary());
        queue.delete(queue.find(id));

        assertThat(data.plan(id)).doesNotExist();
        assertThat(log.lines())
                .map(line ->
                        line.replace("INFO Plan " + id + " of \"a\\nb\" ", "").replaceFirst("[\\d.]+ s", "N s"))
                .containsExactly(
                        "is queued.",
                        "is running.",
                        "is done: optimal, 60 ct, by ojalgo, method search, N s.",
                        "is deleted.");
    }

    @Test
    void givesUpAPlanThatKeepsKillingTheProcess() throws Exception {
        String id = leave(0);
        Files.writeString(data.plan(id).resolve("attempts"), "x".repeat(10));
        start(Map.of());
        Map<String, Object> details = ended(id).details();

        assertThat(details).containsEntry("state", "failed").containsEntry("status", "error");
        assertThat(details.get("errors")).asString().contains("died 10 times");
        assertThat(log.lines()).anyMatch(line -> line.matches("WARNING .* has failed: .*died 10 times.*"));

        queue.close();
        start(Map.of());
        assertThat(queue.find(id).summary()).containsOnlyKeys("id", "building", "submitted", "state", "status");
    }

    @Test
    void leavesADamagedPlanOutAndKeepsOnlyTheNewest() throws Exception {
        Files.writeString(data.plan(leave(0)).resolve(JobRequest.FILE), "{}");
        String old = leave(1);
        String newest = leave(2);
        start(Map.of("workers", 1, "keep", 1));
        ended(newest);

        assertThat(queue.all()).extracting(Job::id).containsExactly(newest);
        assertThat(data.plan(old)).doesNotExist();
        assertThat(log.lines().get(0)).startsWith("WARNING").endsWith("is left out: request.json is damaged");
    }

    @Test
    void hasAPlaceForEachWorkerAndNoMoreThanItsLength() throws Exception {
        start(Map.of("workers", 1, "queue", 1));
        queue.reserve();
        queue.reserve();
        queue.giveUp();
        queue.reserve();

        assertThatThrownBy(queue::reserve).hasMessageContaining("full, with 2 open plans");
    }
}
