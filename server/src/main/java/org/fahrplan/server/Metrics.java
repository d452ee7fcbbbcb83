package org.fahrplan.server;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Status;
import org.fahrplan.export.json.PlanSummary;

/** What the service has done since it started, in Prometheus' text format. No label holds a user's text. */
final class Metrics {
    private final Map<String, Long> byStatus = new TreeMap<>();
    private final Map<String, Long> byRefusal = new TreeMap<>();
    private double solveSeconds;
    private long solves;

    Metrics() {
        Stream.of(Status.values()).forEach(status -> byStatus.put(status.word(), 0L));
        byStatus.put("error", 0L);
        Stream.of("400", "413", "429", "507").forEach(code -> byRefusal.put(code, 0L));
    }

    synchronized void ended(JobResult result) {
        byStatus.merge(result.status(), 1L, Long::sum);
        PlanSummary plan = result.plan();
        if (plan != null) {
            solveSeconds += plan.solveSeconds();
            solves++;
        }
    }

    synchronized void refused(Refusal refusal) {
        byRefusal.merge(String.valueOf(refusal.status()), 1L, Long::sum);
    }

    /** How long a client should wait for a place: about one plan's time. */
    synchronized long retrySeconds() {
        return Math.max(1, Math.round(solveSeconds / Math.max(1, solves)));
    }

    synchronized String text(List<Job> jobs, long freeBytes) {
        long running = jobs.stream().filter(Job::running).count();
        long kept = jobs.stream().filter(Job::ended).count();
        Runtime java = Runtime.getRuntime();
        return counter("plans_total", "Plans that have ended.", "status", byStatus)
                + counter("refused_total", "Plans that were not accepted.", "code", byRefusal)
                + head("solve_seconds", "summary", "Time for assembly, solving and checking.")
                + "fahrplan_solve_seconds_sum " + solveSeconds + "\nfahrplan_solve_seconds_count " + solves + "\n"
                + gauge("plans_queued", "Plans that wait.", Math.max(0, jobs.size() - running - kept))
                + gauge("plans_running", "Plans that are being solved.", running)
                + gauge("plans_kept", "Ended plans in the data folder.", kept)
                + gauge("disk_free_bytes", "Room for the data folder.", freeBytes)
                + gauge("heap_bytes", "Java heap in use, garbage included.", java.totalMemory() - java.freeMemory())
                + gauge(
                        "threads",
                        "Java threads.",
                        ManagementFactory.getThreadMXBean().getThreadCount());
    }

    private static String counter(String name, String help, String label, Map<String, Long> counts) {
        StringBuilder text = new StringBuilder(head(name, "counter", help));
        counts.forEach(
                (key, count) -> text.append("fahrplan_" + name + "{" + label + "=\"" + key + "\"} " + count + "\n"));
        return text.toString();
    }

    private static String gauge(String name, String help, long value) {
        return head(name, "gauge", help) + "fahrplan_" + name + " " + value + "\n";
    }

    private static String head(String name, String type, String help) {
        return "# HELP fahrplan_" + name + " " + help + "\n# TYPE fahrplan_" + name + " " + type + "\n";
    }
}
