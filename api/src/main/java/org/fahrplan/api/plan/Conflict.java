package org.fahrplan.api.plan;

/**
 * One thing that stands in the way of a schedule, or that a relaxed schedule falls short of.
 *
 * @param what such as {@code heat shortage}
 * @param component the id of the component that it concerns; empty for a whole balance
 * @param time when, in ISO 8601 and the situation's zone; for a power, the beginning of its time unit
 * @param amount by how much, in {@code unit}
 */
public record Conflict(String what, String component, String time, double amount, String unit) {}
