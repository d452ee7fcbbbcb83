package org.fahrplan.testbed;

import java.util.List;
import org.fahrplan.testtools.Dice;

/**
 * A random switched plant that gives heat. It says what follows from an on/off sequence by the format's text alone, and
 * leaves it to the replay whether that sequence is allowed.
 */
public abstract class RandomPlant {
    /** An elapsed time, in units, that is beyond every limit. */
    protected static final int VERY_LONG = 1000;

    protected final Dice dice;
    protected final StringBuilder configured = new StringBuilder();
    protected final StringBuilder situated = new StringBuilder();
    protected final StringBuilder rows = new StringBuilder();
    protected final StringBuilder series = new StringBuilder();

    protected String element = "";
    protected boolean onAtBegin;
    protected double drawPerHeat;
    protected double electricityPerHeat;
    protected double fuelPerHeat;
    protected double gradientPerUnit = Double.POSITIVE_INFINITY;

    private final double startCost;
    private final double stopCost;
    private final double runCost;

    /** What a sequence leaves open in one unit, and what it draws and costs whatever the heat. */
    public static final class Step {
        public int phase;
        public double least;
        public double most;
        public boolean tiedToPrevious;
        public double draw;
        public double fuel;
        public double wear;
    }

    protected RandomPlant(Dice dice) {
        this.dice = dice;
        startCost = situate("startCost", dice.oneOf(0, 0, 1, 7));
        stopCost = situate("stopCost", dice.oneOf(0, 0, 3));
        runCost = situate("runCostPerHour", dice.oneOf(0, 0, 2));
        configure("minOffTimeInHours", dice.upTo((int) dice.oneOf(0, 0, 1, 2, 3)));
        if (dice.chance(0.25)) {
            situated.append(" maxStarts='").append(dice.between(0, 2)).append('\'');
        }
    }

    /** One step for each unit of the sequence, without the wear of switching. */
    protected abstract List<Step> operate(boolean[] on);

    final List<Step> steps(boolean[] on) {
        List<Step> steps = operate(on);
        for (int t = 0; t < on.length; t++) {
            if (on[t] != (t == 0 ? onAtBegin : on[t - 1])) {
                steps.get(t).wear += on[t] ? startCost : stopCost;
            }
            steps.get(t).wear += on[t] ? runCost * dice.hours : 0;
        }
        return steps;
    }

    /** Draws the run times, and returns the maximum in units; 0 if there is none. */
    protected final int runTimes(int shortestRun) {
        int least = dice.chance(0.5) ? 0 : dice.between(1, shortestRun + 2);
        configure("minRunTimeInHours", dice.upTo(least));
        if (dice.chance(0.5)) {
            return 0;
        }
        int most = Math.max(least, shortestRun) + dice.between(0, 2);
        configure("maxRunTimeInHours", dice.upTo(most));
        return most;
    }

    protected final void begin(boolean on, int elapsed) {
        onAtBegin = on;
        situated.append(" isOnAtBegin='").append(on).append('\'');
        if (elapsed != VERY_LONG) {
            situate("lastStartStopChangeInHours", dice.downTo(elapsed));
        }
    }

    protected final double configure(String attribute, double value) {
        configured.append(" %s='%s'".formatted(attribute, value));
        return value;
    }

    protected final double situate(String attribute, double value) {
        situated.append(" %s='%s'".formatted(attribute, value));
        return value;
    }
}
