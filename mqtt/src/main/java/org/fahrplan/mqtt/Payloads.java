package org.fahrplan.mqtt;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Units;
import org.fahrplan.export.json.PlanShortfall;
import org.fahrplan.io.Json;
import org.fahrplan.live.service.LiveStatus;
import org.jspecify.annotations.Nullable;

/** What the retained topics hold at one moment, apart from discovery and availability. */
final class Payloads {
    private Payloads() {}

    static Map<String, String> of(LiveStatus status, Topics topics) {
        Map<String, String> payloads = new LinkedHashMap<>();
        LiveStatus.Unit unit = status.unit();
        if (unit != null) {
            unit.setPoints().forEach((id, points) -> {
                points.forEach((name, point) -> payloads.put(topics.setPoint(id, name), Units.number(point.value())));
                payloads.put(
                        topics.setPoints(id),
                        json(new SetPoints(
                                id,
                                unit.from(),
                                unit.until(),
                                Json.each(points, LiveStatus.SetPoint::value),
                                Json.each(points, LiveStatus.SetPoint::unit))));
            });
        }
        LiveStatus.InForce plan = status.plan();
        if (plan != null) {
            payloads.put(topics.schedule(), json(WholePlan.of(plan)));
        }
        payloads.put(topics.status(), Json.of(Health.of(status)));
        return payloads;
    }

    /** Its numbers are rounded as the plain set points are. */
    private static String json(Record payload) {
        return Json.of(payload, number -> String.valueOf(rounded(number)));
    }

    private static @Nullable BigDecimal rounded(double number) {
        return Double.isFinite(number) ? new BigDecimal(Units.number(number)) : null;
    }

    private record SetPoints(
            String component, Instant from, Instant until, Map<String, Double> values, Map<String, String> units) {}

    private record Values(String unit, List<Double> values) {}

    private record WholePlan(
            Instant made,
            Instant from,
            Instant until,
            int nbsOfTimeUnits,
            double hoursPerTimeUnit,
            String status,
            Map<String, Map<String, Values>> components) {
        static WholePlan of(LiveStatus.InForce plan) {
            Schedule schedule = plan.schedule();
            int units = schedule.horizon().units();
            Function<Schedule.DataSet, Values> values = set -> new Values(
                    set.unit(),
                    Arrays.stream(set.values().toArray(units)).boxed().toList());
            return new WholePlan(
                    plan.made(),
                    plan.from(),
                    plan.until(),
                    units,
                    schedule.horizon().hoursPerUnit(),
                    schedule.status(),
                    Json.each(schedule.components(), sets -> Json.each(sets, values)));
        }
    }

    private record Health(
            String state,
            String reason,
            String building,
            Instant time,
            @Nullable Instant made,
            @Nullable Long ageSeconds,
            @Nullable Instant until,
            @Nullable BigDecimal objective,
            @Nullable String priceUnit,
            List<String> warnings,
            String explanation,
            List<PlanShortfall.Item> shortfall) {
        static Health of(LiveStatus status) {
            LiveStatus.InForce plan = status.plan();
            return new Health(
                    status.state().word(),
                    status.reason(),
                    status.building(),
                    status.time(),
                    plan == null ? null : plan.made(),
                    plan == null
                            ? null
                            : Duration.between(plan.made(), status.time()).toSeconds(),
                    plan == null ? null : plan.until(),
                    plan == null ? null : rounded(plan.schedule().objective()),
                    plan == null ? null : plan.schedule().priceUnit(),
                    plan == null ? List.of() : plan.warnings(),
                    plan == null ? "" : plan.explanation(),
                    plan == null
                            ? List.of()
                            : PlanShortfall.of("", plan.conflicts()).conflicts());
        }
    }
}
