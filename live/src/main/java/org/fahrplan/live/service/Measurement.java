package org.fahrplan.live.service;

import java.time.Instant;

/**
 * A measurement, and what became of it.
 *
 * @param attribute its name in the format, never an alias
 * @param time when it was measured
 * @param refusal why it is not used, in a sentence; empty if it is
 */
public record Measurement(String component, String attribute, String value, Instant time, String refusal) {
    /** Whether it replaces the carried state. */
    public boolean used() {
        return refusal.isEmpty();
    }
}
