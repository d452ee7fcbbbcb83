package org.fahrplan.mqtt;

import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.export.json.Fields;
import org.fahrplan.live.service.LiveStatus;

/** What the retained topics hold at one moment, apart from discovery and availability. */
final class Payloads {
    private Payloads() {}

    static Map<String, String> of(LiveStatus status, Topics topics) {
        Map<String, String> payloads = new LinkedHashMap<>();
        LiveStatus.Unit unit = status.unit();
        if (unit != null) {
            unit.setPoints().forEach((id, points) -> {
                points.forEach((name, point) -> payloads.put(topics.setPoint(id, name), Units.number(point.value())));
                payloads.put(topics.setPoints(id), setPoints(id, unit, points).toString());
            });
        }
        LiveStatus.InForce plan = status.plan();
        if (plan != null) {
            payloads.put(topics.schedule(), schedule(plan).toString());
        }
        payloads.put(topics.status(), status(status).toString());
        return payloads;
    }

    private static JsonObject setPoints(String id, LiveStatus.Unit unit, Map<String, LiveStatus.SetPoint> points) {
        return new JsonObject()
                .with("component", id)
                .with("from", unit.from())
                .with("until", unit.until())
                .with("values", JsonObject.of(points, LiveStatus.SetPoint::value))
                .with("units", JsonObject.of(points, LiveStatus.SetPoint::unit));
    }

    private static JsonObject schedule(LiveStatus.InForce plan) {
        Schedule schedule = plan.schedule();
        int units = schedule.horizon().units();
        Function<Schedule.DataSet, Object> dataSet = set -> new JsonObject()
                .with("unit", set.unit())
                .with(
                        "values",
                        Arrays.stream(set.values().toArray(units)).boxed().toList());
        return new JsonObject()
                .with("made", plan.made())
                .with("from", plan.from())
                .with("until", plan.until())
                .with("nbsOfTimeUnits", units)
                .with("hoursPerTimeUnit", schedule.horizon().hoursPerUnit())
                .with("status", schedule.status())
                .with("components", JsonObject.of(schedule.components(), sets -> JsonObject.of(sets, dataSet)));
    }

    private static JsonObject status(LiveStatus status) {
        LiveStatus.InForce plan = status.plan();
        List<Conflict> shortfall = plan == null ? List.of() : plan.conflicts();
        return new JsonObject()
                .with("state", status.state().word())
                .with("reason", status.reason())
                .with("building", status.building())
                .with("time", status.time())
                .with("made", plan == null ? null : plan.made())
                .with(
                        "ageSeconds",
                        plan == null
                                ? null
                                : Duration.between(plan.made(), status.time()).toSeconds())
                .with("until", plan == null ? null : plan.until())
                .with("objective", plan == null ? null : plan.schedule().objective())
                .with("priceUnit", plan == null ? null : plan.schedule().priceUnit())
                .with("warnings", plan == null ? List.of() : plan.warnings())
                .with("explanation", plan == null ? "" : plan.explanation())
                .with("shortfall", shortfall.stream().map(Fields::of).toList());
    }
}
