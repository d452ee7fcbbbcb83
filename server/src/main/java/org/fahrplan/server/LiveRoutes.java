package org.fahrplan.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.io.Failures;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.MeasurementMessage;
import org.osgi.framework.BundleContext;

/** The watched building: how it stands, its schedule, and its measurements. */
record LiveRoutes(BundleContext context) {
    private static final int LONGEST = 65_536;

    List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        routes.add(
                new Route("GET", "/live", call -> Answers.json(call.response(), 200, LiveAnswer.of(live().status()))));
        for (ScheduleType type : ScheduleType.values()) {
            routes.add(new Route("GET", "/live/" + type.fileName(), call -> schedule(call, type)));
        }
        routes.add(new Route("POST", "/live/measurements", this::measure));
        return routes;
    }

    private Live live() throws Refusal {
        return find(Live.class)
                .orElseThrow(() ->
                        new Refusal(404, "No building is watched. Start with: serve --watch CONFIGURATION SITUATION"));
    }

    private <S> Optional<S> find(Class<S> type) {
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }

    private void schedule(Route.Call call, ScheduleType type) throws Refusal, IOException {
        LiveStatus status = live().status();
        LiveStatus.InForce plan = status.plan();
        if (plan == null || status.state() == LiveStatus.State.EXPIRED) {
            throw new Refusal(409, status.reason());
        }
        ScheduleFiles files =
                find(ScheduleFiles.class).orElseThrow(() -> new Refusal(503, "No bundle writes schedules."));
        byte[] content;
        try {
            Path file = Files.createTempFile("fahrplan-live-", type.ending);
            try {
                files.write(plan.schedule(), file);
                content = Files.readAllBytes(file);
            } finally {
                Files.deleteIfExists(file);
            }
        } catch (IOException e) {
            throw new Refusal(507, Failures.describe(e));
        }
        call.response().setHeader("Fahrplan-State", status.state().word());
        call.response().setDateHeader("Last-Modified", plan.made().toEpochMilli());
        Answers.bytes(call.response(), 200, type.mediaType, content);
    }

    // One broken sensor must not hold back the others of a request.
    private void measure(Route.Call call) throws Refusal, IOException {
        Live live = live();
        byte[] body = call.request().getInputStream().readNBytes(LONGEST + 1);
        if (body.length > LONGEST) {
            throw new Refusal(413, "Measurements may have at most " + LONGEST + " bytes in one request.");
        }
        List<MeasurementMessage> messages;
        try {
            messages = MeasurementMessage.ofRequest(new String(body, StandardCharsets.UTF_8));
        } catch (InputException e) {
            throw new Refusal(400, e.messages());
        }
        List<LiveAnswer.Measured> taken = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (MeasurementMessage message : messages) {
            try {
                taken.add(LiveAnswer.Measured.of(message.sendTo(live)));
            } catch (InputException e) {
                errors.addAll(e.messages());
            }
        }
        Answers.json(
                call.response(),
                errors.isEmpty() ? 200 : 400,
                new Receipt(errors.isEmpty() ? "ok" : "error", errors, taken));
    }

    private record Receipt(String status, List<String> errors, List<LiveAnswer.Measured> measurements) {}
}
