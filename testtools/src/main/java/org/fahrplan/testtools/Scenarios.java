package org.fahrplan.testtools;

import java.time.LocalDateTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.testkit.Scenario;

/** Pieces of the small buildings that tests are made of. */
public final class Scenarios {
    public static final String FUEL = "<PrimaryEnergyPrice value='10'/>";
    public static final String ROD = "<HeatingRod id='rod' maxElectricPower='9'/>";

    private Scenarios() {}

    /** A grid of 9 kW each way, with one time unit for each price. */
    public static Scenario grid(double hoursPerUnit, String prices) {
        return Scenario.of(prices.strip().split(" ", -1).length, hoursPerUnit)
                .with(
                        "<Grid id='grid' maxSupplyPower='9' maxFeedInPower='9'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>" + prices + "</ElectricEnergyPrice></Grid>");
    }

    /** With a house that uses this series. */
    public static Scenario using(Scenario scenario, String series, String values) {
        return scenario.with(
                "<Usage id='house'/>", "<Usage id='house'><" + series + ">" + values + "</" + series + "></Usage>");
    }

    /** Eight hours of a house that needs electricity and heat, with a grid and a burner. */
    public static Scenario house(String prices, String stored, String moreNeeds) {
        String needs = "<ElectricPowerUsage value='2'/><MinHeatingPowerUsage>2 1 3 2 1 2 3 2</MinHeatingPowerUsage>";
        return Scenario.of(8, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='20' maxFeedInPower='5'/>",
                        "<Grid id='grid' peakPowerPrice='9' peakPowerSoFar='1'><ElectricEnergyPrice>" + prices
                                + "</ElectricEnergyPrice></Grid>")
                .with(
                        "<Burner id='burner' maxThermalPower='9' efficiency='0.9'/>",
                        "<Burner id='burner'>" + FUEL + "</Burner>")
                .with("<Usage id='use'/>", "<Usage id='use' " + stored + ">" + needs + moreNeeds + "</Usage>");
    }

    /** The time so many minutes after a scenario begins. */
    public static String minutes(int minutes) {
        return LocalDateTime.of(2025, 1, 15, 0, 0).plusMinutes(minutes).toString();
    }

    public static String words(int[] values) {
        return IntStream.of(values).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }
}
