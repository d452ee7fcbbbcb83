package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.live.Cabin.minute;
import static org.fahrplan.live.Cabin.value;
import static org.fahrplan.live.service.LiveStatus.State.EXPIRED;
import static org.fahrplan.live.service.LiveStatus.State.OK;
import static org.fahrplan.live.service.LiveStatus.State.RELAXED;
import static org.fahrplan.live.service.LiveStatus.State.STALE;
import static org.fahrplan.live.service.LiveStatus.State.STARTING;
import static org.fahrplan.live.service.LiveStatus.State.WAITING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Conflict;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.CarriedState;
import org.fahrplan.building.ReportedState;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.Live;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Live operation, hour by hour. The tank loses 3 kWh an hour, and gains 6 in an hour of the pump. */
final class LiveTest {
    @TempDir
    private Path temporary;

    private Cabin cabin;

    @BeforeEach
    void open() throws IOException {
        cabin = new Cabin(temporary);
    }

    @AfterEach
    void close() {
        cabin.close();
    }

    private static Scenario house(int hour, double level, String prices, String pump, String pumpNow) {
        return Scenario.of(4, 1)
                .from(minute(60 * hour).toString(), "fileNameHDF5='plan.h5'")
                .with("<Usage id='usage'/>", "<Usage id='usage'><MinHeatingPowerUsage value='3'/></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='10'/>",
                        "<Grid id='grid'><ElectricEnergyPrice" + prices + "</Grid>")
                .with(
                        "<HeatBuffer id='tank' maxThermalEnergyLevel='20' maxThermalChargingPower='6'"
                                + " maxThermalDischargingPower='6'/>",
                        "<HeatBuffer id='tank' initialThermalEnergyLevel='" + level + "'/>")
                .with(
                        "<HeatPump id='pump' electricPower='2' " + pump + "/>",
                        "<HeatPump id='pump' " + pumpNow + "><CoefficientOfPerformance value='3'/></HeatPump>");
    }

    private static Scenario house(int hour, double level, String pump, String pumpNow) {
        return house(hour, level, ">30 10 40 50</ElectricEnergyPrice>", pump, pumpNow);
    }

    private static Scenario house(int hour, double level) {
        return house(hour, level, "", "");
    }

    /** The level that the present unit begins with. */
    private static double level(LiveStatus status) {
        double level = value(status, "tank", "thermalEnergyLevel") + 3 - 6 * value(status, "pump", "on");
        return Math.round(level * 1e4) / 1e4;
    }

    @Test
    void plansTheRestAtEachBoundaryAndThenRunsOut() throws Exception {
        LiveStatus first = cabin.begin(house(0, 7));
        List<LiveStatus> heard = new CopyOnWriteArrayList<>();
        cabin.live().addListener(heard::add);
        assertThat(first.state()).isEqualTo(OK);
        assertThat(first.plan().schedule().objective()).isCloseTo(20, within(1e-6));
        assertThat(first.components().get("tank").measurable())
                .containsExactly(new StateAttribute("initialThermalEnergyLevel", "level", "kWh", Param.Meaning.LEVEL));
        assertThat(cabin.folder.resolve("plan.h5")).isNotEmptyFile();

        LiveStatus second = cabin.advance(60);
        assertThat(second.plan().from()).isEqualTo(minute(60));
        assertThat(second.plan().until()).isEqualTo(minute(240));
        assertThat(level(second)).isEqualTo(4);
        assertThat(value(second, "pump", "on")).isEqualTo(1);
        assertThat(level(cabin.advance(185))).isEqualTo(4);

        cabin.at(240);
        assertThat(cabin.await(EXPIRED, "is over").setPoints()).isEmpty();
        cabin.await(status -> heard.stream().anyMatch(told -> told.state() == EXPIRED));
        assertThat(heard.get(0).setPoints()).isNotEmpty();
    }

    @Test
    void followsASeriesFile() throws Exception {
        Path prices = Files.writeString(cabin.folder.resolve("prices.csv"), "Price\n30\n10\n40\n50\n");
        assertThat(value(cabin.begin(house(0, 7, " fileName='prices.csv'/>", "", "")), "pump", "on"))
                .isZero();
        Files.writeString(prices, "Price\n5\n10\n40\n50\n");
        cabin.await(status -> value(status, "pump", "on") == 1);
    }

    @Test
    void aHalfWrittenFileLeavesTheScheduleInForceAlsoAfterARestart() throws Exception {
        LiveStatus good = cabin.begin(house(0, 7));
        Files.writeString(cabin.folder.resolve("situation.xml"), "<BuildingSitu");
        cabin.await(STALE, "situation.xml");
        cabin.stop();
        cabin.at(70);
        cabin.start();
        LiveStatus stale = cabin.await(STALE, "situation.xml");
        assertThat(stale.plan()).isEqualTo(good.plan());
        assertThat(stale.unit().index()).isEqualTo(1);
        assertThat(value(stale, "pump", "on")).isEqualTo(1);

        cabin.write(house(0, 7));
        assertThat(level(cabin.await(OK, ""))).isEqualTo(4);
    }

    @Test
    void aMeasurementReplacesTheStateOnceAndIsCarriedOn() throws Exception {
        cabin.begin(house(0, 7));
        assertThat(level(cabin.measured("tank", "level", "15"))).isEqualTo(15);
        cabin.stop();
        cabin.at(1);
        cabin.start();
        assertThat(level(cabin.planned(1))).isEqualTo(15);
        assertThat(level(cabin.advance(60))).isEqualTo(12);
    }

    @Test
    void aMeasurementThatWaitsOutlivesARestart() throws Exception {
        cabin.begin(house(0, 7));
        Files.writeString(cabin.folder.resolve("situation.xml"), "");
        cabin.await(STALE, "situation.xml");
        cabin.live().measure("tank", "level", "15", null);
        cabin.stop();
        cabin.write(house(0, 7));
        cabin.at(1);
        cabin.start();
        assertThat(level(cabin.planned(1))).isEqualTo(15);
    }

    @Test
    void untimelyMeasurementsAreNotUsed() throws Exception {
        cabin.begin(house(0, 7));
        Live live = cabin.live();
        assertThat(live.measure("tank", "level", "1", minute(-11)).refusal()).contains("stale");
        assertThat(live.measure("tank", "level", "1", minute(1)).refusal()).contains("future");
        cabin.measured("tank", "level", "15");
        assertThat(live.measure("tank", "level", "1", minute(-1)).refusal()).contains("older");
        assertThat(live.status().measurements()).singleElement().matches(last -> !last.used());
        assertThat(level(cabin.advance(60))).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({
        "tonk, level, 1, 'The ids are: grid, pump, tank'",
        "tank, on, 1, initialThermalEnergyLevel (or level)",
        "tank, level, -1, must be at least 0",
        "tank, level, NaN, is not a number",
        "tank, level, '', has no value",
        "pump, on, unavailable, must be true or false"
    })
    void wrongMeasurementsAreRefused(String id, String attribute, String value, String message) throws Exception {
        cabin.begin(house(0, 7));
        assertThatThrownBy(() -> cabin.live().measure(id, attribute, value, null))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aPlantThatIsFoundRunningHasJustStarted() throws Exception {
        cabin.begin(house(0, 12, "minRunTimeInHours='2'", "lastStartStopChangeInHours='9'"));
        assertThat(cabin.measured("pump", "on", "on").plan().schedule().dataSet("pump", "on"))
                .hasValueSatisfying(on -> assertThat(on.values().toArray(4)).containsExactly(1, 1, 0, 0));
        cabin.advance(60);
        // The same news again does not begin its run anew.
        cabin.measured("pump", "on", "true");
        assertThat(value(cabin.advance(120), "pump", "on")).isZero();
    }

    @Test
    void aStartInThisUnitIsNotTakenBack() throws Exception {
        assertThat(value(cabin.begin(house(0, 0, "minRunTimeInHours='2'", "")), "pump", "on"))
                .isEqualTo(1);
        assertThat(value(cabin.measured("tank", "level", "12"), "pump", "on")).isEqualTo(1);
        // Unless it turns out not to have happened.
        assertThat(value(cabin.measured("pump", "on", "off"), "pump", "on")).isZero();
    }

    @Test
    void stateCarriesIntoASituationWithAnEarlierStart() throws Exception {
        cabin.begin(house(0, 13));
        cabin.advance(120);
        cabin.write(house(1, 19));
        assertThat(level(cabin.await(status -> status.plan().until().equals(minute(300)))))
                .isEqualTo(7);
    }

    @Test
    void aSituationThatStartsNowIsAMeasurementOfWhatItStates() throws Exception {
        cabin.begin(house(0, 0, "minRunTimeInHours='3'", ""));
        cabin.advance(60);
        cabin.write(house(1, 13, "minRunTimeInHours='3'", ""));
        LiveStatus next = cabin.await(status -> status.plan().until().equals(minute(300)));
        assertThat(level(next)).isEqualTo(13);
        assertThat(value(next, "pump", "on")).isEqualTo(1);
        cabin.measured("tank", "level", "12");
        assertThat(level(cabin.measured("grid", "peakPowerSoFar", "1"))).isEqualTo(12);
    }

    @Test
    void tomorrowsSituationWaitsAndTakesTheStateOverButNotTheStarts() throws Exception {
        cabin.begin(house(0, 13, "", "maxStarts='0'"));
        cabin.write(house(4, 19, "", "maxStarts='2'"));
        LiveStatus today =
                cabin.await(status -> status.plan().warnings().toString().contains("does not begin until"));
        assertThat(today.state()).isEqualTo(OK);
        assertThat(today.plan().until()).isEqualTo(minute(240));
        LiveStatus tomorrow = cabin.advance(240);
        assertThat(tomorrow.state()).isEqualTo(OK);
        assertThat(level(tomorrow)).isEqualTo(1);
    }

    @Test
    void aSituationThatHasNotBegunOrIsOverGivesNoSetPoints() throws Exception {
        cabin.write(house(-9, 7));
        cabin.start();
        assertThat(cabin.await(STARTING, "is over").plan()).isNull();
        cabin.write(house(2, 7));
        assertThat(cabin.await(WAITING, "2026-01-15T02:00").setPoints()).isEmpty();
        assertThat(level(cabin.advance(120))).isEqualTo(7);
    }

    @Test
    void anOldInitialStateIsPointedOut() throws Exception {
        LiveStatus status = cabin.begin(house(-2, 7));
        assertThat(level(status)).isEqualTo(7);
        assertThat(status.plan().warnings()).anyMatch(warning -> warning.contains("2 h before this plan"));
    }

    @Test
    void stateKeepsItsSizeWhenTheUnitsChange() throws Exception {
        cabin.begin(house(0, 7));
        Path configuration = cabin.folder.resolve("configuration.xml");
        Files.writeString(
                configuration,
                Files.readString(configuration)
                        .replace("id='test'", "id='test' energyUnit='Wh'")
                        .replace("Level='20'", "Level='20000'"));
        LiveStatus status = cabin.await(now -> value(now, "tank", "thermalEnergyLevel") > 100);
        assertThat(value(status, "tank", "thermalEnergyLevel")).isCloseTo(4000, within(1e-2));
    }

    @Test
    void aFuelCellThatIsFoundRunningRemembersItsPause() throws Exception {
        Documents documents = Scenario.of(4, 1)
                .with(
                        "<FuelCellCHP id='cell' thermalEfficiency='0.5' electricEfficiency='0.4' minThermalPower='1'"
                                + " maxThermalPower='2' maxThermalGradientPerHour='1' coldStartAfterHours='9'"
                                + " initTimeInHours='0.5' initThermalPower='0.5' startUpTimeInHours='1'"
                                + " startUpThermalPower='1'><WarmUp durationInHours='2'/></FuelCellCHP>",
                        "<FuelCellCHP id='cell' lastStartStopChangeInHours='5' maxStarts='3'>"
                                + "<PrimaryEnergyPrice value='8'/></FuelCellCHP>")
                .write(cabin.folder);
        BoundBuilding building = BoundBuilding.of(cabin.service(Planner.class).read(documents));
        Value on = ReportedState.parse(building, "cell", "isOnAtBegin", "on", building.units());
        BoundBuilding running =
                building.with(ReportedState.complete(building, State.of("cell", Map.of("isOnAtBegin", on))));
        assertThat(running.state().values("cell"))
                .containsEntry("isOnAtBegin", new Value.Flag(true))
                .containsEntry("lastStartStopChangeInHours", new Value.Amount(0))
                .containsEntry("lastOffTimeInHours", new Value.Amount(5))
                .containsEntry("maxStarts", new Value.Amount(2));
    }

    @Test
    void aShortfallIsPublished() throws Exception {
        LiveStatus status = cabin.begin(house(0, 10, "", "maxStarts='0'"));
        assertThat(status.state()).isEqualTo(RELAXED);
        assertThat(status.plan().conflicts().stream()
                        .mapToDouble(Conflict::amount)
                        .sum())
                .isCloseTo(2, within(1e-3));
        assertThat(status.setPoints()).isNotEmpty();
    }

    @Test
    void aFailureToSaveIsVisibleAndHeals() throws Exception {
        cabin.begin(house(0, 7));
        Path obstacle = cabin.stateFile();
        Files.delete(obstacle);
        Files.createDirectory(obstacle);
        cabin.at(60);
        assertThat(cabin.await(STALE, "Cannot save the state").setPoints()).isNotEmpty();
        Files.delete(obstacle);
        cabin.await(OK, "");
    }

    @Test
    void aDamagedStateIsReportedAndKept() throws Exception {
        cabin.begin(house(0, 7));
        cabin.stop();
        Path state = cabin.stateFile();
        byte[] bytes = Files.readAllBytes(state);
        bytes[bytes.length / 2] ^= 1;
        Files.write(state, bytes);
        assertThat(cabin.begin(house(0, 7)).plan().warnings()).anyMatch(warning -> warning.contains("damaged"));
        assertThat(state.getParent()).isDirectoryContaining("glob:**state.unread-*");
    }

    @Test
    void thePlanInForceKnowsItsKindsWithoutDocumentsOrSetPoints() throws Exception {
        LiveStatus first = cabin.begin(house(0, 10, "", "maxStarts='0'"));
        assertThat(first.setPoints().get("pump").get("on").kind()).isEqualTo(DataSetKind.SWITCH);
        cabin.stop();
        Files.delete(cabin.folder.resolve("configuration.xml"));
        cabin.at(240);
        cabin.start();
        LiveStatus.InForce plan = cabin.await(EXPIRED, "configuration.xml").plan();
        assertThat(plan).isEqualTo(first.plan());
        assertThat(plan.kind("pump", "on")).isEqualTo(DataSetKind.SWITCH);
        assertThat(plan.kind("grid", "financialInput")).isEqualTo(DataSetKind.MONEY);
        assertThat(plan.kind("usage", "thermalShortfallPower")).isEqualTo(DataSetKind.SHORTFALL);
        assertThat(plan.kind("tank", "thermalEnergyLevel")).isEqualTo(DataSetKind.NUMBER);
    }

    @Test
    void theLogHasALineForEachPlanAndEachChangeOfState() throws Exception {
        cabin.begin(house(0, 7));
        // Neither the measurement nor the plan that it leaves as it was is news.
        cabin.measured("tank", "level", "7");
        cabin.advance(60);
        Files.delete(cabin.folder.resolve("situation.xml"));
        cabin.await(STALE, "situation.xml");
        cabin.at(240);
        cabin.await(EXPIRED, "situation.xml");
        // A quick first plan may leave no time to be starting.
        assertThat(cabin.log().stream().dropWhile("INFO Live operation is starting. There is no schedule yet."::equals))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .matches(
                                        "INFO A plan of \"test\" is in force from 2026-01-15T00:00:00Z to 2026-01-15T04:00:00Z:"
                                                + " optimal, 20 ct, by \\w+, method (recursion|search), [\\d.]+ s."),
                        line -> assertThat(line).isEqualTo("INFO Live operation is ok."),
                        line -> assertThat(line).startsWith("INFO A plan").contains("2026-01-15T01:00:00Z to"),
                        line -> assertThat(line)
                                .startsWith("WARNING Live operation is stale.")
                                .contains("situation.xml"),
                        line -> assertThat(line).startsWith("WARNING Live operation is expired. The schedule ran out"));
    }

    @Test
    void aFailureThatIsRetriedIsLoggedOnce() throws Exception {
        Files.createDirectory(cabin.folder.resolve("plan.h5"));
        LiveStatus.InForce first = cabin.begin(house(0, 7)).plan();
        List<String> logged = cabin.log();
        assertThat(logged)
                .last()
                .asString()
                .startsWith("WARNING Live operation is stale.")
                .contains("plan.h5");
        cabin.await(status -> status.plan() != first);
        assertThat(cabin.log()).isEqualTo(logged);
    }

    @Test
    void aCarriedValueThatNoLongerFitsIsNotUsed() throws Exception {
        String car = "<ElectricVehicle id='car' maxChargingPower='9' maxElectricEnergyLevel='%d'/>";
        String stay = "<ElectricVehicle id='car'><Stay arrival='2026-01-14T20:00:00Z' departure='2026-01-15T09:00:00Z'"
                + " electricEnergyLevel='5' minDepartureEnergyLevel='5'/></ElectricVehicle>";
        cabin.begin(house(0, 7).with(car.formatted(50), stay));
        cabin.measured("car", "level", "40");
        cabin.write(house(0, 7).with(car.formatted(30), stay));
        LiveStatus status = cabin.await(now -> value(now, "car", "electricEnergyLevel") == 5);
        assertThat(status.plan().warnings())
                .singleElement()
                .asString()
                .startsWith("The carried state is not used. ElectricVehicle \"car\": ")
                .contains("40 kWh", "30 kWh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        -1 | initialThermalEnergyLevel="-1" must be at least 0.
        true | initialThermalEnergyLevel takes another kind of value.
        [] | initialThermalEnergyLevel needs one value, not 0.
        """)
    void aCarriedValueOfAnEarlierPlugInIsNotUsed(String json, String why) throws Exception {
        cabin.begin(house(0, 7));
        cabin.stop();
        Files.writeString(
                cabin.stateFile(),
                Files.readString(cabin.stateFile())
                        .replaceFirst("\"checksum\".*", "")
                        .replace("Level\" : [ 7.0,", "Level\" : [ " + json + ","));
        cabin.at(1);
        cabin.start();
        assertThat(cabin.planned(1).plan().warnings())
                .containsExactly("The carried state is not used. HeatBuffer \"tank\": " + why);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theCourseOfEveryExampleAgreesWithCarryingOverAtOnce(Path example) throws Exception {
        Planner planner = cabin.service(Planner.class);

        Building whole =
                planner.read(new Documents(example.resolve("configuration.xml"), example.resolve("situation.xml")));
        BoundBuilding building =
                BoundBuilding.of(whole).slice(0, Math.min(24, whole.horizon().units()));
        Schedule schedule = planner.plan(
                        building, Options.DEFAULTS.withBestEffort(true).withGap(0.5), Monitor.SILENT)
                .schedule();
        List<State> course = CarriedState.along(building, schedule);
        for (int t = 1; t < building.horizon().units(); t += 5) {
            BoundBuilding rest = building.slice(t, building.horizon().units() - t);
            rest = rest.with(ReportedState.complete(rest, course.get(t - 1)));
            assertThat(rounded(rest.state()))
                    .isEqualTo(rounded(building.after(schedule, t).state()));
        }
    }

    static List<Path> examples() throws IOException {
        try (Stream<Path> folders = Files.list(Repository.ROOT.resolve("examples"))) {
            return folders.filter(folder ->
                            Files.exists(folder.resolve("situation.xml")) && !Files.exists(folder.resolve("pom.xml")))
                    .sorted()
                    .toList();
        }
    }

    private static String rounded(Object state) {
        return Pattern.compile("\\d+\\.\\d+(E-?\\d+)?")
                .matcher(state.toString())
                .replaceAll(number -> String.valueOf(Math.round(Double.parseDouble(number.group()) * 1e5)));
    }
}
