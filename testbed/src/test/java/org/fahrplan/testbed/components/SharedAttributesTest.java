package org.fahrplan.testbed.components;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import java.util.Locale;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each attribute that several components share has its effect in every one of them. */
class SharedAttributesTest {
    private static final String ROD = "<HeatingRod id='rod' maxElectricPower='9'/>";
    private static final String COP = "<CoefficientOfPerformance value='1'/>";
    private static final String FUEL = "<PrimaryEnergyPrice>#</PrimaryEnergyPrice>";

    /** In every hour on, it takes 1 kWh at that hour's price, which stands for the # in its series. */
    private record Plant(String element, String design, String rows, String series) {}

    private static final List<Plant> PLANTS = List.of(
            new Plant("HeatPump", "electricPower='1'", "", COP),
            new Plant("CoolingPump", "electricPower='1'", "", COP),
            new Plant("HeatingRod", "minElectricPower='1' maxElectricPower='1'", "", ""),
            new Plant(
                    "AbsorptionChiller",
                    "minCoolingPower='1' maxCoolingPower='1' efficiency='1' circuit='hot'",
                    "",
                    ""),
            new Plant("Burner", "minThermalPower='1' maxThermalPower='1' efficiency='1'", "", FUEL),
            new Plant("BlockCHP", "maxThermalPower='0.5' thermalEfficiency='0.5' electricEfficiency='0.25'", "", FUEL),
            new Plant(
                    "FuelCellCHP",
                    "thermalEfficiency='0.5' electricEfficiency='0.25' minThermalPower='0.5' maxThermalPower='0.5'"
                            + " maxThermalGradientPerHour='1' coldStartAfterHours='9' warmUpPrimaryPower='1'"
                            + " initTimeInHours='0' initThermalPower='0.5' startUpTimeInHours='0' startUpThermalPower='0.5'",
                    "<WarmUp durationInHours='1'/>",
                    FUEL));

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # -5 - 5 + 2
            -5 -5 2 9 9      | minRunTimeInHours='3' | ""                                                | -8
            # The pause takes the fourth hour too: -5 - 5 - 4 - 4
            -5 -5 9 -4 -4 -4 | minOffTimeInHours='2' | ""                                                | -18
            # -2 - 3 - 4
            -1 -2 -3 -4      | maxRunTimeInHours='3' | ""                                                | -9
            # Two of the four hours are left: 1 + 2
            1 2 4            | minRunTimeInHours='4' | isOnAtBegin='true' lastStartStopChangeInHours='2' | 3
            # Only the better run: -5 - 5
            -5 -5 20 -4 -4   | ""                    | maxStarts='1'                                     | -10
            # -5 - 5, plus the wear
            -5 -5            | ""                    | startCost='3'                                     | -7
            -5 -5 9          | ""                    | stopCost='4'                                      | -6
            -5 -5 9          | ""                    | runCostPerHour='1'                                | -8
            """)
    void switching(String prices, String rules, String state, double expected) throws InputException {
        String form = "<%1$s id='it' %2$s>%3$s</%1$s>";
        for (Plant plant : PLANTS) {
            Scenario scenario = grid(1, prices)
                    .with(
                            "<Usage id='house'/>",
                            "<Usage id='house'><MaxHeatingPowerUsage value='9'/><MaxCoolingPowerUsage value='9'/></Usage>")
                    .with(
                            form.formatted(plant.element, plant.design + " " + rules, plant.rows),
                            form.formatted(plant.element, state, plant.series.replace("#", prices)));
            boolean driven = plant.design.contains("hot");
            costs(driven ? scenario.with(ROD.replace("/>", " circuit='hot'/>"), "") : scenario, expected);
        }
    }

    /** Energy costs 10 ct in the first hour and 100 ct in the second, when 4 kWh are used. A free store pays 40 ct. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # So many kWh are stored, and the rest is bought late: 3 * 10 + 1 * 100, and so on
            max~EnergyLevel='3'         | ""                        | 130
            reserveAbove='6'            | ""                        | 130
            max~ChargingPower='2'       | ""                        | 220
            max~DischargingPower='1'    | ""                        | 310
            # 4 / 0.5 * 10, and 4 / 0.8 * 10
            chargingEfficiency='0.5'    | ""                        | 80
            dischargingEfficiency='0.8' | ""                        | 50
            ^LossPerHourFactor='0.2'    | ""                        | 50
            # (4 - 3) * 10; with 2 kWh that must stay, (4 - 3 + 2) * 10
            ""                          | initial~EnergyLevel='3'   | 10
            min~EnergyLevel='2'         | initial~EnergyLevel='3'   | 30
            reserveBelow='2'            | initial~EnergyLevel='3'   | 30
            # (4 + 2) * 10
            ""                          | minFinal~EnergyLevel='2'  | 60
            # It is filled, and 5 kWh are left: 9 * 10 - 5 * 20
            ""                          | finalEnergyValue='20'     | -10
            # 4 * (10 + 5)
            ""                          | dischargeCost='5'         | 60
            """)
    void stores(String design, String use, double expected) throws InputException {
        Scenario grid = grid(1, "10 100");
        String plant = orElse(design, "max~EnergyLevel='9'", "max~ChargingPower='9'", "max~DischargingPower='9'");
        String today = orElse(use, "initial~EnergyLevel='0'");
        Scenario heat = using(grid, "MinHeatingPowerUsage", "0 4").with(ROD, "");
        Scenario cold = using(grid, "MinCoolingPowerUsage", "0 4")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'>" + COP + "</CoolingPump>");

        costs(store(using(grid, "ElectricPowerUsage", "0 4"), "Battery", "Electric", plant, today), expected);
        costs(store(heat, "HeatBuffer", "Thermal", plant, today), expected);
        costs(store(cold, "ColdBuffer", "Thermal", plant, today), expected);
    }

    private static String orElse(String stated, String... usual) {
        StringBuilder all = new StringBuilder(stated);
        for (String attribute : usual) {
            if (!stated.contains(attribute.substring(0, attribute.indexOf('=')))) {
                all.append(' ').append(attribute);
            }
        }
        return all.toString();
    }

    /** The kind of energy stands for ~ inside a name, and for ^ at its beginning. */
    private static Scenario store(Scenario scenario, String element, String kind, String design, String use) {
        String head = "<" + element + " id='it' ";
        return scenario.with(
                head + design.replace("~", kind).replace("^", kind.toLowerCase(Locale.ROOT)) + "/>",
                head + use.replace("~", kind) + "/>");
    }
}
