package org.fahrplan.api.plan;

/**
 * A rule that a schedule breaks in one time unit.
 *
 * @param component the component's id; empty for a balance or the whole schedule
 * @param rule its name, where possible that of the parameter that sets it
 * @param time when the unit begins, in ISO 8601
 * @param amount by how much it is broken, in {@code unit}
 * @param message all of that in a sentence
 */
public record Violation(String component, String rule, String time, double amount, String unit, String message) {}
