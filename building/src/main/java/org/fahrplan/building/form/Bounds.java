package org.fahrplan.building.form;

import java.util.StringJoiner;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.plan.Units;

/** The range of a number. */
public record Bounds(double min, boolean aboveMin, double max) {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double ABSOLUTE_ZERO = -273.15;

    static Bounds of(Param declared) {
        Bounds usual =
                switch (declared.quantity()) {
                    case EFFICIENCY -> new Bounds(0, true, 1);
                    case SHARE -> new Bounds(0, false, 1);
                    case TEMPERATURE -> new Bounds(ABSOLUTE_ZERO, false, INFINITY);
                    case NONE, ENERGY_PRICE, TIME -> new Bounds(-INFINITY, false, INFINITY);
                    default -> new Bounds(0, false, INFINITY);
                };
        return switch (declared.range()) {
            case USUAL -> usual;
            case POSITIVE -> new Bounds(0, true, usual.max);
            case ANY -> new Bounds(-INFINITY, false, INFINITY);
        };
    }

    public boolean contains(double value) {
        return (aboveMin ? value > min : value >= min) && value <= max;
    }

    /** In words, as in {@code above 0 and at most 1}; empty if there are no bounds. */
    @Override
    public String toString() {
        StringJoiner words = new StringJoiner(" and ");
        if (Double.isFinite(min)) {
            words.add((aboveMin ? "above " : "at least ") + Units.number(min));
        }
        if (Double.isFinite(max)) {
            words.add("at most " + Units.number(max));
        }
        return words.toString();
    }
}
