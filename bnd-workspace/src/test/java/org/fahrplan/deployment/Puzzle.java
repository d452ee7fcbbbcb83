package org.fahrplan.deployment;

import static org.fahrplan.api.component.Quantity.HOURS;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.fahrplan.testkit.Scenario;

/** A building whose schedules are easy to find, and whose optimum no solver proves: heat pumps of odd sizes. */
final class Puzzle {
    private static final int HOURS = 12;

    private Puzzle() {}

    static Scenario scenario() {
        SplittableRandom random = new SplittableRandom(1);
        String demand = random.doubles(HOURS, 60, 90).mapToObj(Double::toString).collect(Collectors.joining(" "));
        Scenario scenario = Scenario.of(HOURS, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='1000'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
                .with(
                        "<Usage id='u'/>",
                        "<Usage id='u'><MinHeatingPowerUsage>" + demand
                                + "</MinHeatingPowerUsage><MaxHeatingPowerUsage value='500'/></Usage>");
        for (int pump = 0; pump < 25; pump++) {
            scenario = scenario.with(
                    "<HeatPump id='p" + pump + "' electricPower='" + random.nextDouble(1, 3) + "'/>",
                    "<HeatPump id='p" + pump + "'><CoefficientOfPerformance value='3'/></HeatPump>");
        }
        return scenario;
    }
}
