package org.fahrplan.testbed.components;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Dice;

/**
 * A random building of eight hours in which every component states every attribute. In its text, {@code {a|b}} is a
 * choice and {@code [1..3]} a series of whole numbers.
 */
final class FullEstate {
    static final int UNITS = 8;

    private static final String TIMES =
            "minRunTimeInHours='{1.5|3}' minOffTimeInHours='{1|1.5}' maxRunTimeInHours='{4.5|6}'";
    private static final String WEAR = "isOnAtBegin='{true|false}' lastStartStopChangeInHours='{1.5|3}'"
            + " maxStarts='{1|2}' startCost='{1|4}' stopCost='{1|2}' runCostPerHour='{0.5|2}'";
    private static final String STORE = "min#EnergyLevel='1' max#EnergyLevel='6' max#ChargingPower='{2|3}'"
            + " max#DischargingPower='{1|2}' chargingEfficiency='0.9' dischargingEfficiency='0.95'"
            + " reserveBelow='{0|0.5}' reserveAbove='{0|0.5}'";
    private static final String STOCK = "initial#EnergyLevel='{2|5|6.5}' minFinal#EnergyLevel='{1|2}'"
            + " finalEnergyValue='{1|5}' dischargeCost='0.5'";

    private static final String CONFIGURATION = """
            <Usage id='house' maxElectricPowerUse='9' maxHeatingPowerUse='9' maxCoolingPowerUse='2' circuit='main'
              hotWaterCircuit='water'/>
            <Grid id='grid' maxSupplyPower='30' maxFeedInPower='6'/>
            <Photovoltaic id='roof' curtailable='{true|false}'/>
            <HeatDump id='dump' maxThermalPower='20' circuit='main'/>
            <ThermalZone id='rooms' heatCapacity='2' heatLossCoefficient='0.2' maxHeatingPower='4' maxCoolingPower='1'
              circuit='main'/>
            <ElectricVehicle id='car' maxElectricEnergyLevel='30' minChargingPower='2' maxChargingPower='5'
              chargingEfficiency='0.9'/>
            <ShiftableLoad id='washer'><Step durationInHours='0.75' electricPower='2'/>
              <Step durationInHours='{0.5|1}' electricPower='1'/></ShiftableLoad>
            <Battery id='battery' ELECTRIC_STORE electricLossPerHourFactor='0.03' mayChargeFromGrid='{true|true|false}'
              mayDischargeToGrid='{true|false}'/>
            <HeatBuffer id='tank' THERMAL_STORE thermalLossPerHourFactor='0.05' circuit='main'/>
            <ColdBuffer id='ice' THERMAL_STORE thermalLossPerHourFactor='0.02'/>
            <Burner id='reserve' maxThermalPower='20' efficiency='0.3'/>
            <HeatingRod id='tap' maxElectricPower='9' circuit='water'/>
            <CoolingPump id='split' minElectricPower='0' electricPower='3'/>
            <Burner id='burner' TIMES minThermalPower='1' maxThermalPower='2' efficiency='0.9' emissionFactor='200'
              circuit='main'/>
            <HeatingRod id='rod' TIMES minElectricPower='0.5' maxElectricPower='1' efficiency='0.9' circuit='main'/>
            <AbsorptionChiller id='chiller' TIMES minCoolingPower='0.2' maxCoolingPower='1' efficiency='0.7'
              circuit='main'/>
            <CoolingPump id='cooler' TIMES minElectricPower='0.05' electricPower='0.2'>
              <CopPoint temperature='20' cop='5'/><CopPoint temperature='35' cop='3'/></CoolingPump>
            <HeatPump id='pump' TIMES minElectricPower='0.2' electricPower='0.5' circuit='main'/>
            <BlockCHP id='chp' TIMES minThermalPower='1' maxThermalPower='2' thermalEfficiency='0.6'
              electricEfficiency='0.3' emissionFactor='200' circuit='main'>
              <PeakBoiler minThermalPower='0.5' maxThermalPower='1' efficiency='0.9' onlyWithEngine='{true|false}'/>
              </BlockCHP>
            <FuelCellCHP id='cell' TIMES thermalEfficiency='0.4' electricEfficiency='0.5' minThermalPower='0.5'
              maxThermalPower='3' maxThermalGradientPerHour='0.7' coldStartAfterHours='{0.5|2.5}' emissionFactor='200'
              standByElectricPower='0.05' warmUpElectricPower='0.1' warmUpPrimaryPower='0.2'
              coldStartElectricPower='0.1' coldStartPrimaryPower='0.3' initTimeInHours='0.25' initThermalPower='0.4'
              startUpTimeInHours='{0.75|1.5}' startUpThermalPower='1' shutDownTimeInHours='{1.5|7.5}'
              shutDownElectricPower='0.1' circuit='main'>
              <WarmUp upToOffTimeInHours='2.5' durationInHours='0.5'/><WarmUp durationInHours='1.5'/></FuelCellCHP>
            """;

    private static final String SITUATION = """
            <Usage id='house' maxInitialHeatingEnergy='{2|9}' maxInitialCoolingEnergy='{0.5|2}'>
              <ElectricPowerUsage>[2..5]</ElectricPowerUsage><HotWaterPowerUsage>[0..2]</HotWaterPowerUsage>
              <MinHeatingPowerUsage>[2..6]</MinHeatingPowerUsage><MaxHeatingPowerUsage>[6..7]</MaxHeatingPowerUsage>
              <MinCoolingPowerUsage>[1..2]</MinCoolingPowerUsage><MaxCoolingPowerUsage value='3'/></Usage>
            <Grid id='grid' peakPowerPrice='{5|15}' peakPowerSoFar='1'>
              <ElectricEnergyPrice hoursPerValue='1.5'>[5..80]</ElectricEnergyPrice>
              <ElectricEnergyRefund>[5..40]</ElectricEnergyRefund><EmissionFactor value='400'/>
              <SupplyPowerLimit>[15..40]</SupplyPowerLimit><FeedInPowerLimit>[4..8]</FeedInPowerLimit></Grid>
            <Photovoltaic id='roof'><PredictedPower>[0..4]</PredictedPower></Photovoltaic>
            <HeatDump id='dump' dumpCost='{-1|1}'/>
            <ThermalZone id='rooms' initialTemperature='21' discomfortCost='{1|3}'>
              <OutdoorTemperature>[0..15]</OutdoorTemperature><MinTemperature>[19..21]</MinTemperature>
              <MaxTemperature value='22'/><HeatGains>[0..1]</HeatGains></ThermalZone>
            <ElectricVehicle id='car' initialElectricEnergyLevel='22'>
              <Stay arrival='2025-01-14T22:00' departure='2025-01-15T03:30' electricEnergyLevel='9'
                minDepartureEnergyLevel='{23|29}'/>
              <Stay arrival='2025-01-15T05:30' departure='2025-01-15T{09:00|10:30}' electricEnergyLevel='9'
                minDepartureEnergyLevel='21'/></ElectricVehicle>
            <ShiftableLoad id='washer' startedAt='2025-01-14T23:30'>
              <Run earliestStart='2025-01-15T00:00' latestEnd='2025-01-15T{05:00|06:30}'/>
              <Run earliestStart='2025-01-15T02:30' latestEnd='2025-01-15T08:30'/></ShiftableLoad>
            <Battery id='battery' ELECTRIC_STOCK/>
            <HeatBuffer id='tank' THERMAL_STOCK/>
            <ColdBuffer id='ice' THERMAL_STOCK/>
            <Burner id='reserve'>FUEL</Burner>
            <CoolingPump id='split'><CoefficientOfPerformance value='1'/></CoolingPump>
            <Burner id='burner' WEAR>FUEL</Burner>
            <HeatingRod id='rod' WEAR/>
            <AbsorptionChiller id='chiller' WEAR/>
            <CoolingPump id='cooler' WEAR><OutdoorTemperature>[15..40]</OutdoorTemperature></CoolingPump>
            <HeatPump id='pump' WEAR><CoefficientOfPerformance>[3..5]</CoefficientOfPerformance>
              <CoefficientOfPerformance circuit='water' value='2'/><CoolingCoefficientOfPerformance value='3'/>
              </HeatPump>
            <BlockCHP id='chp' WEAR>FUEL</BlockCHP>
            <FuelCellCHP id='cell' lastStartStopChangeInHours='3.5' maxStarts='2' startCost='1' stopCost='1'
              runCostPerHour='0.5' warmUpCostPerHour='1' coldStartCostPerHour='2' productionCostPerHour='0.5'
              {isOnAtBegin='true' lastOffTimeInHours='1' initialThermalPower='1'|isOnAtBegin='false'}
              earlierStopsInHours='6.5'><PrimaryEnergyPrice value='3'/></FuelCellCHP>
            """;

    private FullEstate() {}

    static Scenario of(Dice dice) {
        Scenario empty = Scenario.of(UNITS, 1);
        return empty.from(empty.start(), "emissionPrice='5'").with(roll(CONFIGURATION, dice), roll(SITUATION, dice));
    }

    private static String roll(String template, Dice dice) {
        String text = template.replace("TIMES", TIMES)
                .replace("WEAR", WEAR)
                .replace("FUEL", "<PrimaryEnergyPrice>[5..9]</PrimaryEnergyPrice>")
                .replace("ELECTRIC_STORE", STORE.replace("#", "Electric"))
                .replace("THERMAL_STORE", STORE.replace("#", "Thermal"))
                .replace("ELECTRIC_STOCK", STOCK.replace("#", "Electric"))
                .replace("THERMAL_STOCK", STOCK.replace("#", "Thermal"));
        String chosen = Pattern.compile("\\{(.*?)}").matcher(text).replaceAll(choice -> {
            String[] options = choice.group(1).split("\\|", -1);
            return options[dice.between(0, options.length - 1)];
        });
        return Pattern.compile("\\[(\\d+)\\.\\.(\\d+)]").matcher(chosen).replaceAll(range -> IntStream.range(0, UNITS)
                .mapToObj(t -> Integer.toString(
                        dice.between(Integer.parseInt(range.group(1)), Integer.parseInt(range.group(2)))))
                .collect(Collectors.joining(" ")));
    }
}
