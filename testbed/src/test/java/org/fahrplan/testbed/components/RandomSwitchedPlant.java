package org.fahrplan.testbed.components;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.testbed.RandomPlant;
import org.fahrplan.testtools.Dice;

/** A plant with a band and nothing else: a heat pump, a heating rod, a burner or an engine. */
final class RandomSwitchedPlant extends RandomPlant {
    enum Start {
        OFF_UNKNOWN,
        OFF_BRIEFLY,
        OFF_LONG,
        ON_UNKNOWN,
        ON_BRIEFLY,
        ON_AT_OR_PAST_MAXIMUM
    }

    private final double least;
    private final double most;

    RandomSwitchedPlant(Dice dice, Start start) {
        super(dice);
        most = dice.oneOf(2, 3);
        least = dice.oneOf(0, 1, 1.5, most);
        switch (dice.between(0, 3)) {
            case 0 -> {
                element = "HeatPump";
                drawPerHeat = 0.25;
                band("minElectricPower", "electricPower", drawPerHeat);
                series.append("<CoefficientOfPerformance value='4'/>");
            }
            case 1 -> {
                element = "HeatingRod";
                drawPerHeat = 1 / configure("efficiency", 0.8);
                band("minElectricPower", "maxElectricPower", drawPerHeat);
            }
            case 2 -> {
                element = "Burner";
                fuelPerHeat = 1 / configure("efficiency", 0.8);
                band("minThermalPower", "maxThermalPower", 1);
            }
            default -> {
                element = "BlockCHP";
                fuelPerHeat = 1 / configure("thermalEfficiency", 0.5);
                electricityPerHeat = fuelPerHeat * configure("electricEfficiency", 0.3);
                band("minThermalPower", "maxThermalPower", 1);
            }
        }
        int longestRun = runTimes(1);
        switch (start) {
            case OFF_UNKNOWN -> begin(false, VERY_LONG);
            case OFF_BRIEFLY -> begin(false, dice.between(0, 2));
            case OFF_LONG -> begin(false, 40);
            case ON_UNKNOWN -> begin(true, VERY_LONG);
            case ON_BRIEFLY -> begin(true, dice.between(0, 2));
            case ON_AT_OR_PAST_MAXIMUM -> begin(true, longestRun + dice.between(0, 2));
        }
    }

    private void band(String min, String max, double perHeat) {
        configure(min, least * perHeat);
        configure(max, most * perHeat);
    }

    @Override
    protected List<Step> operate(boolean[] on) {
        List<Step> steps = new ArrayList<>();
        for (boolean running : on) {
            Step step = new Step();
            step.least = running ? least : 0;
            step.most = running ? most : 0;
            steps.add(step);
        }
        return steps;
    }
}
