package org.fahrplan.fcchp;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fahrplan.testbed.RandomPlant;
import org.fahrplan.testtools.Dice;

/** A fuel cell whose phases are so short that two runs can fit a small horizon. */
final class RandomFuelCell extends RandomPlant {
    enum Start {
        OFF_UNKNOWN,
        OFF_BRIEFLY,
        OFF_LONG,
        SHUTTING_DOWN,
        WARM_WARM_UP,
        COLD_WARM_UP,
        START_UP,
        BEFORE_FIRST_PRODUCTION,
        PRODUCING_AT_KNOWN_POWER,
        PRODUCING_AT_UNKNOWN_POWER,
        AT_OR_PAST_MAXIMUM
    }

    private static final double STAND_BY = 0.0625;
    private static final double WARM_UP_DRAW = 0.125;
    private static final double WARM_UP_FUEL = 0.3;
    private static final double COLD_DRAW = 0.25;
    private static final double COLD_FUEL = 0.5;

    /** The warm-up in units, by the longest off time that it applies to. */
    private final NavigableMap<Integer, Integer> warmUps = new TreeMap<>();

    private final int coldAfter;
    private final int startUpUnits;
    private final double least;
    private final double most;
    private final double initTime;
    private final double initPower;
    private final double startUpTime;
    private final double startUpPower;
    private final double shutDownUnits;
    private final double shutDownDraw;
    private final double warmUpCost;
    private final double coldCost;
    private final double productionCost;

    private int elapsed;
    private int pauseBefore = VERY_LONG;
    private double initialPower = Double.NaN;

    RandomFuelCell(Dice dice, Start start) {
        super(dice);
        element = "FuelCellCHP";
        fuelPerHeat = 1 / configure("thermalEfficiency", 0.5);
        electricityPerHeat = fuelPerHeat * configure("electricEfficiency", 0.4);
        least = configure("minThermalPower", dice.oneOf(0.5, 1));
        most = configure("maxThermalPower", dice.oneOf(2, 3));
        gradientPerUnit = dice.oneOf(0.5, 0.5, 1, 4);
        configure("maxThermalGradientPerHour", gradientPerUnit / dice.hours);
        drawWarmUps();
        coldAfter = dice.between(1, 4);
        configure("coldStartAfterHours", dice.downTo(coldAfter));
        startUpUnits = dice.between(start == Start.START_UP ? 1 : 0, 2);
        startUpTime = configure("startUpTimeInHours", dice.upTo(startUpUnits));
        initTime = configure("initTimeInHours", startUpTime * dice.oneOf(0, 0.25, 0.75, 1));
        initPower = configure("initThermalPower", least * dice.oneOf(0, 0.5, 1));
        startUpPower = configure("startUpThermalPower", dice.oneOf(least, 1.5, most));
        shutDownUnits = start == Start.SHUTTING_DOWN ? dice.oneOf(2.5, 3) : dice.oneOf(0, 0.5, 1, 2.25, 6.5);
        configure("shutDownTimeInHours", shutDownUnits * dice.hours);
        shutDownDraw = configure("shutDownElectricPower", dice.oneOf(0.125, 0.5));
        configure("standByElectricPower", STAND_BY);
        configure("warmUpElectricPower", WARM_UP_DRAW);
        configure("warmUpPrimaryPower", WARM_UP_FUEL);
        configure("coldStartElectricPower", COLD_DRAW);
        configure("coldStartPrimaryPower", COLD_FUEL);
        warmUpCost = situate("warmUpCostPerHour", dice.oneOf(0, 2));
        coldCost = situate("coldStartCostPerHour", dice.oneOf(0, 5));
        productionCost = situate("productionCostPerHour", dice.oneOf(0, 1));
        drawStart(start, runTimes(warmUp(0) + startUpUnits + 1));
    }

    private void drawWarmUps() {
        int limit = 0;
        int units = 1;
        for (int row = dice.between(0, 2); row > 0; row--) {
            limit += dice.between(1, 2);
            warmUps.put(limit, units);
            rows.append("<WarmUp upToOffTimeInHours='%s' durationInHours='%s'/>"
                    .formatted(dice.downTo(limit), (units - 0.25) * dice.hours));
            units += dice.between(0, 1);
        }
        warmUps.put(Integer.MAX_VALUE, units);
        rows.append("<WarmUp durationInHours='%s'/>".formatted(units * dice.hours));
    }

    private void drawStart(Start start, int longestRun) {
        pauseBefore = switch (start) {
            case WARM_WARM_UP -> dice.between(1, coldAfter);
            case COLD_WARM_UP -> dice.chance(0.5) ? coldAfter + 1 : VERY_LONG;
            default -> dice.chance(0.7) ? dice.between(1, 5) : VERY_LONG;
        };
        int warmUp = warmUp(pauseBefore);
        int ready = warmUp + startUpUnits;
        elapsed = switch (start) {
            case OFF_UNKNOWN -> VERY_LONG;
            case OFF_BRIEFLY -> dice.between(0, 4);
            case OFF_LONG -> 40;
            case SHUTTING_DOWN -> dice.between(0, 2);
            case WARM_WARM_UP, COLD_WARM_UP -> dice.between(0, warmUp - 1);
            case START_UP -> dice.between(warmUp, ready - 1);
            case BEFORE_FIRST_PRODUCTION -> ready;
            case PRODUCING_AT_KNOWN_POWER, PRODUCING_AT_UNKNOWN_POWER -> ready + dice.between(1, 2);
            case AT_OR_PAST_MAXIMUM -> Math.max(ready + 1, longestRun) + dice.between(0, 1);
        };
        begin(start.compareTo(Start.WARM_WARM_UP) >= 0, elapsed);
        if (onAtBegin && pauseBefore != VERY_LONG) {
            situate("lastOffTimeInHours", dice.downTo(pauseBefore));
        }
        if (start == Start.PRODUCING_AT_KNOWN_POWER) {
            initialPower = situate("initialThermalPower", dice.oneOf(least, 1.5, most));
        }
    }

    private int warmUp(int pause) {
        return warmUps.ceilingEntry(pause).getValue();
    }

    @Override
    protected List<Step> operate(boolean[] on) {
        List<Step> steps = new ArrayList<>();
        int changedAt = -elapsed;
        int pause = pauseBefore;
        List<Integer> stops = new ArrayList<>(List.of(onAtBegin ? changedAt - pause : changedAt));
        for (int t = 0; t < on.length; t++) {
            if (on[t] != (t == 0 ? onAtBegin : on[t - 1])) {
                if (on[t]) {
                    pause = t - changedAt;
                } else {
                    stops.add(t);
                }
                changedAt = t;
            }
            Step step = on[t] ? running(t, t - changedAt, pause) : new Step();
            step.draw += on[t] ? 0 : STAND_BY;
            for (int stop : stops) {
                step.draw += shutDownDraw * Math.max(0, Math.min(1, shutDownUnits - (t - stop)));
            }
            steps.add(step);
        }
        return steps;
    }

    private Step running(int t, int age, int pause) {
        Step step = new Step();
        int warmed = age - warmUp(pause);
        if (warmed < 0) {
            int cold = pause > coldAfter ? 1 : 0;
            step.phase = 1 + cold;
            step.draw = WARM_UP_DRAW + cold * COLD_DRAW;
            step.fuel = WARM_UP_FUEL + cold * COLD_FUEL;
            step.wear = (warmUpCost + cold * coldCost) * dice.hours;
        } else if (warmed < startUpUnits) {
            step.phase = 3;
            step.least = (heatUntil((warmed + 1) * dice.hours) - heatUntil(warmed * dice.hours)) / dice.hours;
            step.most = step.least;
        } else {
            boolean first = warmed == startUpUnits;
            double anchor = first ? startUpPower : t == 0 ? initialPower : Double.NaN;
            step.phase = 4;
            step.least = Double.isNaN(anchor) ? least : Math.max(least, anchor - gradientPerUnit);
            step.most = Double.isNaN(anchor) ? most : Math.min(most, anchor + gradientPerUnit);
            step.tiedToPrevious = !first && t > 0;
            step.wear = productionCost * dice.hours;
        }
        return step;
    }

    /** The area under the start-up curve. */
    private double heatUntil(double time) {
        return area(time, 0, initTime, 0, initPower)
                + area(time, initTime, startUpTime, initPower, startUpPower)
                + Math.max(0, time - startUpTime) * startUpPower;
    }

    private static double area(double time, double from, double to, double first, double last) {
        double width = Math.min(time, to) - from;
        return width <= 0 ? 0 : width * (first + (last - first) * width / (to - from) / 2);
    }
}
