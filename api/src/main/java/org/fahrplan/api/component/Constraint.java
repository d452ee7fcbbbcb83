package org.fahrplan.api.component;

/** {@code lower <= expression <= upper}. It has no effect until a {@link SubModel} requires it. */
public record Constraint(Expression expression, double lower, double upper) {}
