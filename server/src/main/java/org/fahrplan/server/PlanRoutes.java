package org.fahrplan.server;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fahrplan.export.json.PlanSummary;
import org.jspecify.annotations.Nullable;

/** Everything under /plans. */
record PlanRoutes(JobSubmitter submitter, JobQueue plans, DataFolder data, Metrics metrics) {
    private static final long CANCEL_SECONDS = 10;
    private static final long MOST_DISCARDED_BYTES = 1 << 29;

    /** The report brings its own policy. Here it is cut off from the service's origin, and may be framed by the page. */
    private static final String REPORT_POLICY =
            "sandbox allow-scripts allow-downloads allow-modals; frame-ancestors 'self'";

    List<Route> routes() {
        List<Route> routes = new ArrayList<>(List.of(
                new Route("POST", "/plans", this::submit),
                new Route("GET", "/plans", this::list),
                new Route("GET", "/plans/{id}", call -> Answers.json(call.response(), 200, details(job(call)))),
                new Route("DELETE", "/plans/{id}", this::delete),
                new Route("POST", "/plans/{id}/cancel", this::cancel),
                new Route("GET", "/plans/{id}/report", this::report)));
        for (ScheduleType type : ScheduleType.values()) {
            routes.add(new Route("GET", "/plans/{id}/" + type.fileName(), call -> schedule(call, type)));
        }
        return routes;
    }

    private void submit(Route.Call call) throws Refusal, IOException, InterruptedException {
        HttpServletResponse response = call.response();
        SubmissionQuery query;
        Job job;
        try {
            query = SubmissionQuery.parse(call.request().getQueryString());
            job = submitter.accept(call.request(), query.options());
        } catch (Refusal refusal) {
            metrics.refused(refusal);
            if (refusal.status() == 429) {
                response.setHeader("Retry-After", String.valueOf(metrics.retrySeconds()));
            }
            discardBody(call.request());
            throw refusal;
        }
        response.setHeader("Location", job.location());
        if (!query.waits()) {
            Answers.json(response, 202, job.summary());
            return;
        }
        job.await(Long.MAX_VALUE);
        Map<String, @Nullable Object> result = details(plans.find(job.id()));
        if (!job.ended()) {
            throw new Refusal(503, "The service is stopping. It takes up " + job.location() + " when it starts again.");
        }
        int status = job.plan().isEmpty() ? 500 : 200;
        Answers.json(response, job.trouble().map(Refusal::status).orElse(status), result);
    }

    /** Many clients see no answer before they have sent everything. */
    private static void discardBody(HttpServletRequest request) throws IOException {
        if (request.getHeader("Expect") == null) {
            try {
                request.getInputStream().skipNBytes(MOST_DISCARDED_BYTES);
            } catch (EOFException e) {
                // That was all.
            }
        }
    }

    private void list(Route.Call call) throws IOException {
        Answers.json(
                call.response(),
                200,
                Map.of("plans", plans.all().stream().map(Job::summary).toList()));
    }

    private void cancel(Route.Call call) throws Refusal, IOException, InterruptedException {
        Job job = job(call);
        plans.cancel(job);
        Answers.json(call.response(), job.await(CANCEL_SECONDS) && job.ended() ? 200 : 202, details(job));
    }

    private void delete(Route.Call call) throws Refusal {
        try {
            plans.delete(job(call));
        } catch (IOException e) {
            throw data.refusal(e);
        }
        call.response().setStatus(204);
    }

    private void schedule(Route.Call call, ScheduleType type) throws Refusal, IOException {
        String name = type.fileName();
        Job job = job(call);
        byte[] content = file(job, job.plan().map(PlanSummary::schedule).isPresent(), "schedule", name);
        call.response().setHeader("Content-Disposition", "attachment; filename=\"" + name + "\"");
        Answers.bytes(call.response(), 200, type.mediaType, content);
    }

    private void report(Route.Call call) throws Refusal, IOException {
        Job job = job(call);
        byte[] content = file(job, job.plan().isPresent(), "report", JobRunner.REPORT);
        call.response().setHeader(Answers.POLICY, REPORT_POLICY);
        Answers.bytes(call.response(), 200, "text/html; charset=utf-8", content);
    }

    /** The result decides what there is: a file may also be left from an attempt that was killed. */
    private byte[] file(Job job, boolean exists, String what, String name) throws Refusal {
        if (!exists || !Files.exists(job.folder.resolve(name))) {
            throw new Refusal(
                    409,
                    "This plan has no " + what + ". Its status is "
                            + job.summary().get("status") + ".");
        }
        try {
            return Files.readAllBytes(job.folder.resolve(name));
        } catch (IOException e) {
            throw unreadable(job, e);
        }
    }

    private Map<String, @Nullable Object> details(Job job) throws Refusal {
        try {
            return job.details();
        } catch (IOException e) {
            throw unreadable(job, e);
        }
    }

    private Refusal unreadable(Job job, IOException failure) {
        return Files.exists(job.folder) ? data.refusal(failure) : new Refusal(404, "This plan has been deleted.");
    }

    private Job job(Route.Call call) throws Refusal {
        return plans.find(call.segments().get(0));
    }
}
