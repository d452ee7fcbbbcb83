package org.fahrplan.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.export.json.Fields;
import org.fahrplan.io.Failures;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;

/** The watched building: how it stands, its schedule, and its measurements. */
final class LiveRoutes {
    private final BundleContext context;

    LiveRoutes(BundleContext context) {
        this.context = context;
    }

    List<Route> routes() {
        List<Route> routes = new ArrayList<>();
        routes.add(new Route("GET", "/live", call -> Answers.json(call.response(), 200, fields(live().status()))));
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
        List<Object> taken = new ArrayList<>();
        List<String> errors = new ArrayList<>();
        for (Sample sample : Sample.read(call.request().getInputStream())) {
            try {
                taken.add(fields(live.measure(sample.component(), sample.attribute(), sample.value(), sample.time())));
            } catch (InputException e) {
                errors.addAll(e.messages());
            }
        }
        Answers.json(
                call.response(),
                errors.isEmpty() ? 200 : 400,
                Map.of("status", errors.isEmpty() ? "ok" : "error", "errors", errors, "measurements", taken));
    }

    private static Map<String, @Nullable Object> fields(LiveStatus status) {
        LiveStatus.InForce plan = status.plan();
        LiveStatus.Unit unit = status.unit();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("state", status.state().word());
        fields.put("reason", status.reason().isEmpty() ? null : status.reason());
        fields.put("building", status.building());
        fields.put("time", status.time());
        fields.put("plan", plan == null ? null : fields(plan, status.time()));
        fields.put(
                "unit",
                unit == null ? null : Map.of("index", unit.index(), "from", unit.from(), "until", unit.until()));
        fields.put(
                "setPoints",
                each(
                        status.setPoints(),
                        own -> each(own, point -> Map.of("value", point.value(), "unit", point.unit()))));
        fields.put("components", each(status.components(), LiveRoutes::fields));
        fields.put(
                "measurements",
                status.measurements().stream().map(LiveRoutes::fields).toList());
        return fields;
    }

    private static Map<String, @Nullable Object> fields(LiveStatus.InForce plan, Instant now) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("status", plan.schedule().status());
        fields.put("made", plan.made());
        fields.put("ageSeconds", Duration.between(plan.made(), now).toSeconds());
        fields.put("from", plan.from());
        fields.put("until", plan.until());
        fields.put("objective", plan.schedule().objective());
        fields.put("priceUnit", plan.schedule().priceUnit());
        fields.put("solver", plan.schedule().solver());
        fields.put("explanation", plan.explanation().isEmpty() ? null : plan.explanation());
        fields.put("conflicts", plan.conflicts().stream().map(Fields::of).toList());
        fields.put("warnings", plan.warnings());
        return fields;
    }

    private static Map<String, Object> fields(LiveStatus.Device device) {
        List<Map<String, String>> measurable = device.measurable().stream()
                .map(state -> Map.of("name", state.name(), "alias", state.alias(), "unit", state.unit()))
                .toList();
        return Map.of("element", device.element(), "measurable", measurable);
    }

    private static Map<String, @Nullable Object> fields(Measurement measurement) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("component", measurement.component());
        fields.put("attribute", measurement.attribute());
        fields.put("value", measurement.value());
        fields.put("time", measurement.time());
        fields.put("used", measurement.used());
        fields.put("reason", measurement.used() ? null : measurement.refusal());
        return fields;
    }

    private static <T> Map<String, Object> each(Map<String, T> map, Function<T, Object> change) {
        Map<String, Object> changed = new LinkedHashMap<>();
        map.forEach((key, value) -> changed.put(key, change.apply(value)));
        return changed;
    }
}
