package org.fahrplan.operation.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.data.Offset;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The baselines on buildings that are small enough to follow by hand. Units are hours. */
class CompareTest {
    private static final Workbench BENCH = Workbench.get();
    private static final Offset<Double> EXACT = within(1e-5);

    /** A house with these series, a grid at 30 ct and 400 g, and a tank of 10 kWh. */
    private static Scenario house(String clock, int units, String usage, String tank) {
        return Scenario.of(units, 1)
                .from("2025-01-15T" + clock + ":00", "timeZone='Europe/Berlin'")
                .with("<Usage id='house'/>", "<Usage id='house'>" + usage + "</Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='10' maxFeedInPower='1'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/><EmissionFactor value='400'/></Grid>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='10' maxThermalChargingPower='20'"
                                + " maxThermalDischargingPower='20'/>",
                        "<HeatBuffer id='tank' " + tank + "/>");
    }

    private static Scenario heated(String clock, double level, String demand) {
        return house(
                clock,
                demand.split(" ", -1).length,
                "<MinHeatingPowerUsage>" + demand + "</MinHeatingPowerUsage>",
                "initialThermalEnergyLevel='" + level + "'");
    }

    /** With a pump that makes 4 kW of heat from 1 kW. */
    private static Scenario pump(Scenario house, String attributes) {
        return house.with(
                "<HeatPump id='pump' electricPower='1' " + attributes + "/>",
                "<HeatPump id='pump'><CoefficientOfPerformance value='4'/></HeatPump>");
    }

    private static Comparison compare(Building building, Baseline baseline) throws Exception {
        return new Comparer(BENCH.planner())
                .compare(BoundBuilding.of(building), baseline, each -> BENCH.plan(each, null));
    }

    private static Comparison compare(Scenario scenario, Baseline baseline) throws Exception {
        return compare(BENCH.read(scenario), baseline);
    }

    private static void expect(Comparison comparison, String id, String dataSet, double... values) {
        assertThat(Schedules.values(comparison.conventional().schedule(), id, dataSet))
                .containsExactly(values, EXACT);
    }

    private static void expectPump(Scenario scenario, Baseline baseline, double... powers) throws Exception {
        expect(compare(scenario, baseline), "pump", "electricInputPower", powers);
    }

    @Test
    void leavesHeatInTheTankWhichTheFairOptimumMustLeaveToo() throws Exception {
        // From 20:00 the tank gives 1 kW; from 22:00 it gains 3 kW, until 8 + 3 would not fit.
        Comparison comparison = compare(pump(heated("20:00", 4, "1 1 1 1 1"), ""), Baseline.NIGHT);
        expect(comparison, "tank", "thermalEnergyLevel", 3, 2, 5, 8, 7);
        expect(comparison, "grid", "financialInput", 0, 0, 30, 30, 0);
        Comparison.Run conventional = comparison.conventional();
        assertThat(conventional.objective()).isCloseTo(60, EXACT);
        assertThat(conventional.electricEnergy()).isCloseTo(2, EXACT);
        assertThat(conventional.co2()).isCloseTo(0.8, EXACT);
        assertThat(conventional.starts()).isEqualTo(1);
        assertThat(conventional.finalLevels()).containsExactly(entry("tank", 7.0));
        assertThat(comparison.optimised().objective()).isCloseTo(30, EXACT);
        assertThat(comparison.optimised().co2()).isCloseTo(0.4, EXACT);
        assertThat(comparison.optimisedAtEqualEnd().objective()).isCloseTo(60, EXACT);
    }

    @Test
    void endsTheNightAtSixAndThenRunsOnlyWhenTheTankWouldRunDry() throws Exception {
        expectPump(pump(heated("04:00", 0, "2 2 2 2 2 2"), ""), Baseline.NIGHT, 1, 1, 0, 0, 1, 0);
    }

    @Test
    void followsTheClockWhenItChanges() throws Exception {
        // The hours begin at 1, 3, 4, 5 and 6 o'clock.
        Scenario spring = heated("01:00", 0, "3 3 3 3 3").from("2025-03-30T01:00:00", "timeZone='Europe/Berlin'");
        expectPump(pump(spring, ""), Baseline.NIGHT, 1, 1, 1, 1, 0);
    }

    @Test
    void turnsAnInverterDownToWhatTheTankTakesOrTheDemandNeeds() throws Exception {
        Scenario scenario = pump(heated("04:00", 6, "1 1 10 2 0.5"), "minElectricPower='0.25'");
        expectPump(scenario, Baseline.NIGHT, 1, 0.5, 0, 0.5, 0.25);
    }

    @Test
    void startsEarlyForAPeakThatThePumpAloneCannotMeet() throws Exception {
        expectPump(pump(heated("10:00", 0, "0 0 0 11 0"), ""), Baseline.NIGHT, 0, 1, 1, 1, 0);
    }

    @Test
    void startsOnlyARunThatTheTankCanTakeToItsEnd() throws Exception {
        // A start at 4 kWh would reach 7, 10 and 13; at 1 kWh it ends at 10.
        Scenario scenario = pump(heated("22:00", 4, "1 1 1 1 1 1 1"), "minRunTimeInHours='3'");
        expectPump(scenario, Baseline.NIGHT, 0, 0, 0, 1, 1, 1, 0);
    }

    @Test
    void keepsRunningWhereThePauseWouldBeTooLong() throws Exception {
        expectPump(pump(heated("10:00", 0, "2 2 2 2"), "minOffTimeInHours='2'"), Baseline.NIGHT, 1, 1, 0, 0);
    }

    @Test
    void pausesAfterTheLongestRun() throws Exception {
        expectPump(pump(heated("22:00", 0, "2 2 2 2"), "maxRunTimeInHours='2'"), Baseline.NIGHT, 1, 1, 0, 1);
    }

    @Test
    void callsOnTheRodOnlyForWhatThePumpCannotGive() throws Exception {
        Scenario scenario = pump(heated("10:00", 1, "7 2"), "").with("<HeatingRod id='a' maxElectricPower='9'/>", "");
        Comparison comparison = compare(scenario, Baseline.NIGHT);
        expect(comparison, "pump", "electricInputPower", 1, 1);
        expect(comparison, "a", "electricInputPower", 2, 0);
        assertThat(comparison.conventional().starts()).isEqualTo(2);
    }

    @Test
    void keepsTheGridsLimit() throws Exception {
        Scenario busy = house(
                "22:00", 3, "<ElectricPowerUsage>9.5 9.9 0</ElectricPowerUsage>", "initialThermalEnergyLevel='0'");
        expectPump(pump(busy, "minElectricPower='0.25'"), Baseline.NIGHT, 0.5, 0, 1);
    }

    @Test
    void overheatsTheHouseOnlyWhereNothingElseWorks() throws Exception {
        Scenario scenario = house(
                        "22:00",
                        2,
                        "<MinHeatingPowerUsage value='1'/><MaxHeatingPowerUsage value='5'/>",
                        "initialThermalEnergyLevel='9'")
                .with(
                        "<HeatPump id='pump' electricPower='1' minRunTimeInHours='1'/>",
                        "<HeatPump id='pump' isOnAtBegin='true' lastStartStopChangeInHours='0'>"
                                + "<CoefficientOfPerformance value='4'/></HeatPump>");
        expect(compare(scenario, Baseline.NIGHT), "house", "thermalInputPower", 3, 1);
    }

    @Test
    void switchesABurnerOnAtThirtyAndOffAtNinetyPerCent() throws Exception {
        Scenario scenario = heated("10:00", 5, "1 1 1 1 1 1 1")
                .with(
                        "<Burner id='burner' maxThermalPower='3' efficiency='0.75' emissionFactor='200'/>",
                        "<Burner id='burner'><PrimaryEnergyPrice value='10'/></Burner>");
        Comparison comparison = compare(scenario, Baseline.THERMOSTAT);
        expect(comparison, "tank", "thermalEnergyLevel", 4, 3, 5, 7, 9, 8, 7);
        assertThat(comparison.conventional().objective()).isCloseTo(120, EXACT);
        assertThat(comparison.conventional().co2()).isCloseTo(2.4, EXACT);
    }

    @Test
    void runsAnEngineBeforeItsBoiler() throws Exception {
        Scenario scenario = heated("10:00", 0, "5 1")
                .with(
                        "<BlockCHP id='chp' maxThermalPower='2' thermalEfficiency='0.5' electricEfficiency='0.25'>"
                                + "<PeakBoiler maxThermalPower='9' efficiency='1' onlyWithEngine='true'/></BlockCHP>",
                        "<BlockCHP id='chp'><PrimaryEnergyPrice value='10'/></BlockCHP>");
        Comparison comparison = compare(scenario, Baseline.THERMOSTAT);
        expect(comparison, "chp", "peakBoilerPower", 3, 0);
        expect(comparison, "chp", "primaryInputPower", 7, 4);
        expect(comparison, "grid", "electricInputPower", 1, 1);
    }

    @Test
    void storesSurplusThenFeedsInThenCurtails() throws Exception {
        Scenario scenario = house("10:00", 4, "<ElectricPowerUsage value='1'/>", "initialThermalEnergyLevel='0'")
                .with(
                        "<Photovoltaic id='pv'/>",
                        "<Photovoltaic id='pv'><PredictedPower>2 6 0 0</PredictedPower></Photovoltaic>")
                .with(
                        "<Battery id='battery' maxElectricEnergyLevel='1.5' maxElectricChargingPower='5'"
                                + " maxElectricDischargingPower='5' chargingEfficiency='0.5'/>",
                        "<Battery id='battery' initialElectricEnergyLevel='0'/>");
        Comparison comparison = compare(scenario, Baseline.THERMOSTAT);
        expect(comparison, "battery", "electricEnergyLevel", 0.5, 1.5, 0.5, 0);
        expect(comparison, "pv", "electricOutputPower", 2, 4, 0, 0);
        expect(comparison, "grid", "electricOutputPower", 0, 0, 0, 0.5);
    }

    @Test
    void ignoresTheSituationsFinalLevelWhichTheOptimumKeeps() throws Exception {
        Scenario scenario = house(
                "10:00",
                2,
                "<MinHeatingPowerUsage value='1'/>",
                "initialThermalEnergyLevel='4' minFinalThermalEnergyLevel='4'");
        Comparison comparison = compare(pump(scenario, ""), Baseline.NIGHT);
        assertThat(comparison.conventional().objective()).isZero();
        assertThat(comparison.optimised().objective()).isCloseTo(30, EXACT);
        assertThat(comparison.optimisedAtEqualEnd().objective()).isCloseTo(0, EXACT);
    }

    @Test
    void saysWhyABaselineDoesNotApply() {
        Scenario scenario = heated("10:00", 5, "1")
                .with("<ShiftableLoad id='washer'><Step durationInHours='1' electricPower='1'/></ShiftableLoad>", "");
        assertThatThrownBy(() -> compare(scenario, Baseline.NIGHT))
                .isInstanceOf(InputException.class)
                .hasMessage("The baseline night does not apply to this building: it has no heat pump;"
                        + " ShiftableLoad \"washer\" has no rule under conventional control.");
    }

    @Test
    void saysWhenTheDemandIsOutOfReach() {
        assertThatThrownBy(() -> compare(pump(heated("10:00", 0, "0 10"), ""), Baseline.THERMOSTAT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at 11:00 on 2025-01-15, heat is 2 kW short");
        assertThatThrownBy(() -> compare(pump(heated("10:00", 0, "4 4"), "maxRunTimeInHours='1'"), Baseline.NIGHT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no way past 11:00 on 2025-01-15");
    }

    @ParameterizedTest
    @EnumSource(Baseline.class)
    void neverBeatsTheOptimumAtEqualEndOnRandomHouses(Baseline baseline) throws Exception {
        Random random = new Random(8);
        for (int round = 0; round < 5; round++) {
            String demand = random.doubles(8, 0, 5).mapToObj(Double::toString).collect(Collectors.joining(" "));
            String limits = "minElectricPower='%s' minRunTimeInHours='%d' minOffTimeInHours='%d'"
                    .formatted(random.nextBoolean() ? 1 : 0.4, random.nextInt(3), random.nextInt(3));
            Scenario scenario = pump(
                            heated(random.nextBoolean() ? "02:00" : "18:00", random.nextInt(11), demand), limits)
                    .with("<HeatingRod id='rod' maxElectricPower='5'/>", "")
                    .with(
                            "<Battery id='battery' minElectricEnergyLevel='1' maxElectricEnergyLevel='3'"
                                    + " electricLossPerHourFactor='0.02' maxElectricChargingPower='1'"
                                    + " maxElectricDischargingPower='1' dischargingEfficiency='0.9' mayChargeFromGrid='"
                                    + random.nextBoolean() + "'/>",
                            "<Battery id='battery' initialElectricEnergyLevel='" + random.nextInt(5) + "'/>");
            Comparison comparison = compare(scenario, baseline);
            Comparison.Run fair = comparison.optimisedAtEqualEnd();
            assertThat(fair.objective())
                    .isLessThanOrEqualTo(comparison.conventional().objective() + 1e-3);
            comparison.conventional().finalLevels().forEach((id, level) -> assertThat(
                            fair.finalLevels().get(id))
                    .isGreaterThanOrEqualTo(level - 1e-4));
        }
    }

    @Test
    void reproducesThePapersQuarter() throws Exception {
        Path folder = Repository.SHARED_CASES.resolve("days/heat-pump-fixed-10-14");
        Assumptions.assumeTrue(Files.isDirectory(folder), "The case is not at hand.");
        Documents documents = new Documents(folder.resolve("configuration.xml"), folder.resolve("situation.xml"));
        Comparison comparison = compare(BENCH.planner().read(documents), Baseline.NIGHT);
        assertThat(comparison.conventional().electricEnergy()).isCloseTo(14.4, EXACT);
        assertThat(comparison.optimised().electricEnergy()).isCloseTo(10.8, EXACT);
    }
}
