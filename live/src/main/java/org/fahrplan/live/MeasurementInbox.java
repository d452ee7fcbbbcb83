package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.live.service.Measurement;

/** The measurements: which are used, which still wait for a plan, and the latest of each. Not thread-safe. */
final class MeasurementInbox {
    /** By so much a sensor's clock may run ahead. */
    private static final Duration SKEW = Duration.ofSeconds(5);

    private record Key(String component, String attribute) {
        Key(Measurement measurement) {
            this(measurement.component(), measurement.attribute());
        }
    }

    private final Duration maxAge;
    private final Map<Key, AcceptedMeasurement> used = new LinkedHashMap<>();
    private final Map<Key, Measurement> latest = new LinkedHashMap<>();

    MeasurementInbox(Duration maxAge, List<AcceptedMeasurement> saved) {
        this.maxAge = maxAge;
        saved.forEach(this::keep);
    }

    Measurement offer(AcceptedMeasurement accepted, Instant now) {
        Measurement offered = accepted.measurement();
        AcceptedMeasurement before = used.get(new Key(offered));
        String refusal = untimely(offered.time(), now);
        if (refusal.isEmpty()
                && before != null
                && offered.time().isBefore(before.measurement().time())
                && !before.measurement().time().isAfter(now.plus(SKEW))) {
            refusal = "It is older than the one of " + before.measurement().time() + ", which is used.";
        }
        Measurement measurement = refused(offered, refusal);
        latest.put(new Key(offered), measurement);
        // A message that is delivered again must not set the state back.
        if (measurement.used() && (before == null || !before.measurement().equals(measurement))) {
            keep(accepted);
        }
        return measurement;
    }

    private String untimely(Instant time, Instant now) {
        Duration age = Duration.between(time, now);
        if (age.compareTo(maxAge) > 0) {
            return "It is stale: " + HorizonTimes.span(age) + " old, and maxMeasurementAge is "
                    + HorizonTimes.span(maxAge) + ".";
        }
        return age.plus(SKEW).isNegative()
                ? "It lies " + HorizonTimes.span(age) + " in the future. Check the clocks and the time zone."
                : "";
    }

    /** Those that the next plan must hold. One that has gone stale while it waited is dropped. */
    List<AcceptedMeasurement> pending(Instant now) {
        for (AcceptedMeasurement accepted : all()) {
            String refusal = untimely(accepted.measurement().time(), now);
            if (accepted.pending() && !refusal.isEmpty()) {
                drop(accepted, refusal);
            }
        }
        return used.values().stream().filter(AcceptedMeasurement::pending).toList();
    }

    void drop(AcceptedMeasurement accepted, String why) {
        Measurement measurement = accepted.measurement();
        if (used.remove(new Key(measurement), accepted)) {
            latest.replace(new Key(measurement), measurement, refused(measurement, why));
        }
    }

    /** A plan now holds these. Newer ones of the same attributes go on waiting. */
    void settle(List<AcceptedMeasurement> planned) {
        planned.forEach(accepted -> used.replace(new Key(accepted.measurement()), accepted, accepted.planned()));
    }

    /** Forgets those of components that are gone. */
    void retain(Set<String> components) {
        used.keySet().removeIf(key -> !components.contains(key.component()));
        latest.keySet().removeIf(key -> !components.contains(key.component()));
    }

    List<AcceptedMeasurement> all() {
        return List.copyOf(used.values());
    }

    List<Measurement> latest() {
        return List.copyOf(latest.values());
    }

    private void keep(AcceptedMeasurement accepted) {
        used.put(new Key(accepted.measurement()), accepted);
        latest.put(new Key(accepted.measurement()), accepted.measurement());
    }

    private static Measurement refused(Measurement measurement, String why) {
        return new Measurement(
                measurement.component(), measurement.attribute(), measurement.value(), measurement.time(), why);
    }
}
