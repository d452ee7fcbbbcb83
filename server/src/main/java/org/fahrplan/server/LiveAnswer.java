package org.fahrplan.server;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.export.json.PlanShortfall;
import org.fahrplan.io.Json;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.jspecify.annotations.Nullable;

/** The JSON of {@code GET /live}. */
record LiveAnswer(
        String state,
        @Nullable String reason,
        String building,
        Instant time,
        @Nullable InForce plan,
        @Nullable TimeUnit unit,
        Map<String, Map<String, SetPoint>> setPoints,
        Map<String, Device> components,
        List<Measured> measurements) {
    static LiveAnswer of(LiveStatus status) {
        LiveStatus.InForce plan = status.plan();
        LiveStatus.Unit unit = status.unit();
        return new LiveAnswer(
                status.state().word(),
                Json.orNull(status.reason()),
                status.building(),
                status.time(),
                plan == null ? null : InForce.of(plan, status.time()),
                unit == null ? null : new TimeUnit(unit.index(), unit.from(), unit.until()),
                Json.each(status.setPoints(), own -> Json.each(own, SetPoint::of)),
                Json.each(status.components(), Device::of),
                status.measurements().stream().map(Measured::of).toList());
    }

    record InForce(
            String status,
            Instant made,
            long ageSeconds,
            Instant from,
            Instant until,
            double objective,
            String priceUnit,
            String solver,
            @Nullable String explanation,
            List<PlanShortfall.Item> conflicts,
            List<String> warnings) {
        static InForce of(LiveStatus.InForce plan, Instant now) {
            Schedule schedule = plan.schedule();
            PlanShortfall shortfall = PlanShortfall.of(plan.explanation(), plan.conflicts());
            return new InForce(
                    schedule.status(),
                    plan.made(),
                    Duration.between(plan.made(), now).toSeconds(),
                    plan.from(),
                    plan.until(),
                    schedule.objective(),
                    schedule.priceUnit(),
                    schedule.solver(),
                    shortfall.explanation(),
                    shortfall.conflicts(),
                    plan.warnings());
        }
    }

    record SetPoint(double value, String unit, String kind) {
        static SetPoint of(LiveStatus.SetPoint point) {
            return new SetPoint(point.value(), point.unit(), point.kind().word());
        }
    }

    record TimeUnit(int index, Instant from, Instant until) {}

    record Device(String element, List<Measurable> measurable) {
        static Device of(LiveStatus.Device device) {
            return new Device(
                    device.element(),
                    device.measurable().stream()
                            .map(state -> new Measurable(state.name(), state.alias(), state.unit()))
                            .toList());
        }
    }

    record Measurable(String name, String alias, String unit) {}

    record Measured(
            String component,
            String attribute,
            String value,
            Instant time,
            boolean used,
            @Nullable String reason) {
        static Measured of(Measurement it) {
            return new Measured(
                    it.component(), it.attribute(), it.value(), it.time(), it.used(), Json.orNull(it.refusal()));
        }
    }
}
