package org.fahrplan.operation.rolling;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Dice;

/** A random building with every kind of component. A burner, a chiller and a dump make nearly all of them feasible. */
final class RandomEstate {
    static final int UNITS = 14;

    private final Dice dice;
    private Scenario scenario;

    private RandomEstate(Dice dice) {
        this.dice = dice;
        scenario = Scenario.of(UNITS, dice.hours);
    }

    static Scenario of(Dice dice) {
        RandomEstate estate = new RandomEstate(dice);
        estate.demands();
        estate.stores();
        estate.plants();
        return estate.scenario;
    }

    private void demands() {
        add(
                "Usage",
                "",
                "",
                "maxInitialHeatingEnergy='" + dice.oneOf(0, 2) + "'",
                series("ElectricPowerUsage", 0, 3)
                        + series("HotWaterPowerUsage", 0, 1)
                        + series("MinHeatingPowerUsage", 0, 4)
                        + series("MaxHeatingPowerUsage", 4, 5)
                        + series("MinCoolingPowerUsage", 0, 1));
        add(
                "Grid",
                "maxSupplyPower='40' maxFeedInPower='" + dice.oneOf(2, 20) + "'",
                "",
                "peakPowerPrice='" + dice.oneOf(0, 15) + "' peakPowerSoFar='3'",
                series("ElectricEnergyPrice", -5, 60) + "<ElectricEnergyRefund value='6'/>");
        add("Photovoltaic", "", "", "", series("PredictedPower", 0, 5));
        add("HeatDump", "maxThermalPower='" + dice.oneOf(1, 20) + "'", "", "dumpCost='2'", "");
        add(
                "ThermalZone",
                "heatCapacity='4' heatLossCoefficient='0.2' maxHeatingPower='8' maxCoolingPower='1'",
                "",
                "initialTemperature='21'" + (dice.chance(0.5) ? " discomfortCost='30'" : ""),
                series("OutdoorTemperature", 0, 15) + series("MinTemperature", 19, 20)
                        + "<MaxTemperature value='23'/>");
        String stay = "<Stay arrival='%s' departure='%s' electricEnergyLevel='20' minDepartureEnergyLevel='%s'/>";
        add(
                "ElectricVehicle",
                "maxElectricEnergyLevel='" + (20 + 9 * dice.hours) + "' minChargingPower='2' maxChargingPower='5'",
                "",
                "",
                stay.formatted(time(dice.between(-2, 3)), time(dice.between(7, 17)), 20 + 8.5 * dice.hours));
        String run = "<Run earliestStart='%s' latestEnd='%s'/>";
        add(
                "ShiftableLoad",
                "",
                "<Step durationInHours='" + dice.upTo(dice.between(1, 3)) + "' electricPower='2'/>",
                "",
                run.formatted(time(dice.between(0, 4)), time(dice.between(10, 12)))
                        + run.formatted(time(dice.between(2, 6)), time(dice.between(11, 18))));
    }

    private void stores() {
        String rules =
                dice.chance(0.3) ? " mayChargeFromGrid='false'" : " mayDischargeToGrid='" + dice.chance(0.5) + "'";
        store("Battery", "Electric", rules);
        store("HeatBuffer", "Thermal", "");
        store("ColdBuffer", "Thermal", "");
    }

    private void store(String element, String kind, String more) {
        String design = "min#EnergyLevel='1' max#EnergyLevel='6' max#ChargingPower='4' max#DischargingPower='4' "
                + kind.toLowerCase(Locale.ROOT) + "LossPerHourFactor='" + dice.oneOf(0, 0.02)
                + "' chargingEfficiency='0.95' reserveBelow='" + dice.oneOf(0, 0, 1) + "' reserveAbove='"
                + dice.oneOf(0, 0, 1) + "'";
        String use = "initial#EnergyLevel='" + dice.oneOf(0.5, 1, 3, 6) + "' minFinal#EnergyLevel='"
                + dice.oneOf(0, 2, 4) + "' finalEnergyValue='" + dice.oneOf(0, 10) + "'";
        add(element, design.replace("#", kind) + more, "", use.replace("#", kind), "");
    }

    private void plants() {
        String fuel = "<PrimaryEnergyPrice value='7'/>";
        add("Burner", "maxThermalPower='25' efficiency='0.5'", "", "", fuel);
        add("CoolingPump", "electricPower='2' minElectricPower='0'", "", "", "<CoefficientOfPerformance value='3'/>");
        switched("HeatPump", "electricPower='1'", "", series("CoefficientOfPerformance", 2, 4));
        switched("HeatingRod", "minElectricPower='1' maxElectricPower='2'", "", "");
        switched("AbsorptionChiller", "minCoolingPower='0.5' maxCoolingPower='1' efficiency='0.7'", "", "");
        switched("BlockCHP", "maxThermalPower='3' thermalEfficiency='0.6' electricEfficiency='0.3'", "", fuel);
        switched(
                "FuelCellCHP",
                "thermalEfficiency='0.5' electricEfficiency='0.4' minThermalPower='0.5' maxThermalPower='2'"
                        + " maxThermalGradientPerHour='1' coldStartAfterHours='2' warmUpElectricPower='0.1'"
                        + " initTimeInHours='0.1' initThermalPower='0.3' startUpThermalPower='1' startUpTimeInHours='"
                        + dice.upTo(dice.between(1, 2)) + "' shutDownTimeInHours='0.6' shutDownElectricPower='0.2'",
                "<WarmUp upToOffTimeInHours='1' durationInHours='0.25'/><WarmUp durationInHours='0.5'/>",
                fuel);
    }

    private void switched(String element, String design, String rows, String series) {
        String times = " minRunTimeInHours='" + dice.upTo(dice.between(1, 4)) + "' minOffTimeInHours='"
                + dice.upTo(dice.between(0, 3)) + "'"
                + (dice.chance(0.3) ? " maxRunTimeInHours='" + dice.upTo(7) + "'" : "");
        String wear = "startCost='" + dice.oneOf(0, 3) + "'" + (dice.chance(0.4) ? " maxStarts='2'" : "");
        add(element, design + times, rows, wear, series);
    }

    private void add(String element, String design, String rows, String use, String series) {
        String form = "<%1$s id='%1$s' %2$s>%3$s</%1$s>";
        scenario = scenario.with(form.formatted(element, design, rows), form.formatted(element, use, series));
    }

    private String series(String name, int least, int most) {
        return IntStream.range(0, UNITS)
                .mapToObj(t -> Integer.toString(dice.between(least, most)))
                .collect(Collectors.joining(" ", "<" + name + ">", "</" + name + ">"));
    }

    private String time(int unit) {
        return LocalDateTime.parse(scenario.start())
                .plusMinutes(Math.round(60 * unit * dice.hours))
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
    }
}
