package org.fahrplan.testbed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Dice;

/**
 * A random plant between a grid and a heat demand. Supply and feed-in have one price, so the cost is linear in the heat.
 * All limits on production are multiples of {@link #RASTER}, and only differences are bounded, so the best powers are
 * multiples too.
 */
final class RandomHouse {
    static final int UNITS = 8;

    private static final double RASTER = 0.5;
    private static final double CO2_PER_FUEL = 2; // 200 g/kWh at 10 ct/kg

    private final RandomPlant plant;
    private final double[] price;
    private final double[] fuelPrice;
    private final double[] minHeat;
    private final double[] maxHeat;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Course(double[] heat, double cost) {}

    RandomHouse(RandomPlant plant) {
        Dice dice = plant.dice;
        this.plant = plant;
        price = dice.series(UNITS, () -> dice.between(-40, 90));
        fuelPrice = dice.series(UNITS, () -> dice.between(-8, 10));
        minHeat = dice.series(UNITS, () -> dice.chance(0.04) ? 1 : 0);
        maxHeat = dice.series(UNITS, () -> dice.oneOf(4, 4, 4, 4, 4, 2, 1.5, 0));
        Arrays.setAll(maxHeat, t -> Math.max(minHeat[t], maxHeat[t]));
    }

    Scenario scenario() {
        boolean fuelled = plant.fuelPerHeat > 0;
        String prices = inline("ElectricEnergyPrice", price) + inline("ElectricEnergyRefund", price);
        String demand = inline("MinHeatingPowerUsage", minHeat) + inline("MaxHeatingPowerUsage", maxHeat);
        Scenario empty = Scenario.of(UNITS, plant.dice.hours);
        return empty.from(empty.start(), "emissionPrice='10'")
                .with(
                        "<Grid id='grid' maxSupplyPower='9' maxFeedInPower='9'/>",
                        "<Grid id='grid'>" + prices + "</Grid>")
                .with("<Usage id='house'/>", "<Usage id='house'>" + demand + "</Usage>")
                .with(
                        element(plant.configured + (fuelled ? " emissionFactor='200'" : ""), plant.rows),
                        element(
                                plant.situated,
                                plant.series + (fuelled ? inline("PrimaryEnergyPrice", fuelPrice) : "")));
    }

    private String element(CharSequence attributes, CharSequence children) {
        return "<" + plant.element + " id='plant'" + attributes + ">" + children + "</" + plant.element + ">";
    }

    private static String inline(String name, double[] values) {
        return DoubleStream.of(values)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" ", "<" + name + ">", "</" + name + ">"));
    }

    /** The cheapest schedule with this sequence, with its cost as objective; none if no powers fit the demand. */
    Optional<Schedule> cheapest(Building building, boolean[] on) {
        List<RandomPlant.Step> steps = plant.steps(on);
        List<Course> courses = List.of(new Course(new double[0], 0));
        for (int t = 0; t < UNITS; t++) {
            courses = extend(courses, t, steps.get(t));
        }
        return cheapest(courses.stream()).map(course -> schedule(building, on, steps, course));
    }

    private static Optional<Course> cheapest(Stream<Course> courses) {
        return courses.min(Comparator.comparingDouble(Course::cost));
    }

    /** The cheapest course to each power that this unit allows. */
    private List<Course> extend(List<Course> courses, int t, RandomPlant.Step step) {
        List<Course> longer = new ArrayList<>();
        for (double next = step.least; next <= step.most; next += RASTER) {
            double heat = next;
            if (heat >= minHeat[t] - 1e-9 && heat <= maxHeat[t] + 1e-9) {
                double energy = supply(step, heat) * price[t] + fuel(step, heat) * (fuelPrice[t] + CO2_PER_FUEL);
                cheapest(courses.stream()
                                .filter(course -> !step.tiedToPrevious
                                        || Math.abs(course.heat[t - 1] - heat) <= plant.gradientPerUnit))
                        .ifPresent(course -> {
                            double[] powers = Arrays.copyOf(course.heat, t + 1);
                            powers[t] = heat;
                            longer.add(new Course(powers, course.cost + step.wear + energy * plant.dice.hours));
                        });
            }
        }
        return longer;
    }

    private double supply(RandomPlant.Step step, double heat) {
        return step.draw + heat * (plant.drawPerHeat - plant.electricityPerHeat);
    }

    private double fuel(RandomPlant.Step step, double heat) {
        return step.fuel + heat * plant.fuelPerHeat;
    }

    private Schedule schedule(Building building, boolean[] on, List<RandomPlant.Step> steps, Course course) {
        double[] heat = course.heat;
        Map<String, Map<String, Schedule.DataSet>> sets = Map.of(
                "plant",
                Map.of(
                        "on", set(t -> on[t] ? 1 : 0),
                        "phase", set(t -> steps.get(t).phase),
                        "thermalOutputPower", set(t -> heat[t]),
                        "electricOutputPower", set(t -> heat[t] * plant.electricityPerHeat),
                        "electricInputPower", set(t -> steps.get(t).draw + heat[t] * plant.drawPerHeat),
                        "primaryInputPower", set(t -> fuel(steps.get(t), heat[t]))),
                "grid",
                Map.of(
                        "electricOutputPower", set(t -> Math.max(0, supply(steps.get(t), heat[t]))),
                        "electricInputPower", set(t -> Math.max(0, -supply(steps.get(t), heat[t])))),
                "house",
                Map.of("thermalInputPower", set(t -> heat[t]), "coolingInputPower", set(t -> 0)));
        return new Schedule(building.horizon(), "", course.cost, Double.NaN, "", "ct", sets);
    }

    private static Schedule.DataSet set(IntToDoubleFunction value) {
        return new Schedule.DataSet(
                "", Series.of(IntStream.range(0, UNITS).mapToDouble(value).toArray()));
    }
}
