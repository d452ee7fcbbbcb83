package org.fahrplan.operation.compare;

import java.util.Arrays;
import java.util.List;
import org.fahrplan.api.component.Role;

/** The heaters' powers in one time unit, as they are turned up one by one within what the electric side allows. */
final class Dispatch {
    private final List<Member<Role.Generator>> heaters;
    private final int unit;
    private final double leastDraw;
    private final double mostDraw;
    private final double[] powers;
    private double heat;
    private double draw;

    Dispatch(List<Member<Role.Generator>> heaters, int unit, double leastDraw, double mostDraw) {
        this.heaters = heaters;
        this.unit = unit;
        this.leastDraw = leastDraw;
        this.mostDraw = mostDraw;
        powers = new double[heaters.size()];
    }

    /** Turns a heater on, at its lowest power. */
    void start(int index) {
        add(index, heaters.get(index).role().band().min());
    }

    /** Turns a heater up until all together give this heat, or a limit is reached. */
    void raise(int index, double target) {
        Role.Generator heater = heaters.get(index).role();
        double output = heater.output().at(unit);
        double more = output > 0 ? Math.min(heater.band().max() - powers[index], (target - heat) / output) : 0;
        if (heater.electricity() != 0) {
            more = Math.min(more, (draw - (heater.electricity() > 0 ? leastDraw : mostDraw)) / heater.electricity());
        }
        add(index, Math.max(0, more));
    }

    private void add(int index, double power) {
        Role.Generator heater = heaters.get(index).role();
        powers[index] += power;
        heat += power * heater.output().at(unit);
        draw -= power * heater.electricity();
    }

    double power(int index) {
        return powers[index];
    }

    List<Double> powers() {
        return Arrays.stream(powers).boxed().toList();
    }

    double heat() {
        return heat;
    }

    /** The electricity that the heaters take, less what they give. */
    double draw() {
        return draw;
    }

    boolean withinDraw() {
        return draw >= leastDraw - Controller.TOLERANCE && draw <= mostDraw + Controller.TOLERANCE;
    }
}
