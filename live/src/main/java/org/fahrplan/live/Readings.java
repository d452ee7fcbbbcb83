package org.fahrplan.live;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.api.plan.Units;
import org.fahrplan.live.service.Measurement;

/** The measurements: which are used, which still wait for a plan, and the latest of each. Not thread-safe. */
final class Readings {
    /** By so much a sensor's clock may run ahead. */
    private static final Duration SKEW = Duration.ofSeconds(5);

    private final Duration maxAge;
    private final Map<List<String>, Reading> used = new LinkedHashMap<>();
    private final Map<List<String>, Measurement> latest = new LinkedHashMap<>();

    Readings(Duration maxAge, List<Reading> kept) {
        this.maxAge = maxAge;
        kept.forEach(this::keep);
    }

    Measurement offer(Measurement offered, Units units, Instant now) {
        Reading before = used.get(Reading.key(offered));
        String refusal = untimely(offered.time(), now);
        if (refusal.isEmpty()
                && before != null
                && offered.time().isBefore(before.measurement().time())
                && !before.measurement().time().isAfter(now.plus(SKEW))) {
            refusal = "It is older than the one of " + before.measurement().time() + ", which is used.";
        }
        Measurement measurement = Reading.refused(offered, refusal);
        latest.put(Reading.key(offered), measurement);
        // A message that is delivered again must not set the state back.
        if (measurement.used() && (before == null || !before.measurement().equals(measurement))) {
            keep(new Reading(measurement, units, true));
        }
        return measurement;
    }

    private String untimely(Instant time, Instant now) {
        Duration age = Duration.between(time, now);
        if (age.compareTo(maxAge) > 0) {
            return "It is stale: " + Times.span(age) + " old, and maxMeasurementAge is " + Times.span(maxAge) + ".";
        }
        return age.plus(SKEW).isNegative()
                ? "It lies " + Times.span(age) + " in the future. Check the clocks and the time zone."
                : "";
    }

    /** Those that the next plan must hold. One that has gone stale while it waited is dropped. */
    List<Reading> pending(Instant now) {
        for (Reading reading : all()) {
            String refusal = untimely(reading.measurement().time(), now);
            if (reading.pending() && !refusal.isEmpty()) {
                drop(reading, refusal);
            }
        }
        return used.values().stream().filter(Reading::pending).toList();
    }

    void drop(Reading reading, String why) {
        Measurement measurement = reading.measurement();
        if (used.remove(Reading.key(measurement), reading)) {
            latest.replace(Reading.key(measurement), measurement, Reading.refused(measurement, why));
        }
    }

    /** A plan now holds these. Newer ones of the same attributes go on waiting. */
    void settle(List<Reading> planned) {
        for (Reading reading : planned) {
            used.replace(
                    Reading.key(reading.measurement()),
                    reading,
                    new Reading(reading.measurement(), reading.units(), false));
        }
    }

    /** Forgets those of components that are gone. */
    void retain(Set<String> components) {
        used.keySet().removeIf(key -> !components.contains(key.get(0)));
        latest.keySet().removeIf(key -> !components.contains(key.get(0)));
    }

    List<Reading> all() {
        return List.copyOf(used.values());
    }

    List<Measurement> latest() {
        return List.copyOf(latest.values());
    }

    private void keep(Reading reading) {
        used.put(Reading.key(reading.measurement()), reading);
        latest.put(Reading.key(reading.measurement()), reading.measurement());
    }
}
