package org.fahrplan.operation.rolling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.follow.Follower;
import org.fahrplan.building.form.DataSetNames;
import org.fahrplan.operation.rolling.Simulator.Rhythm;
import org.fahrplan.operation.rolling.Simulator.Watcher;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random buildings of every component, cut at random points. */
class RandomCutsTest {
    private static final Options QUICK = Options.DEFAULTS.withGap(0.05);

    private final Workbench bench = Workbench.get();
    private final Simulator simulator = new Simulator(bench.planner());

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("fahrplan.seeds", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theJoinedSchedulePassesCheck(int seed) throws InputException {
        Dice dice = new Dice(seed);
        Building building = bench.read(RandomEstate.of(dice));
        Plan joined = simulator
                .simulate(building, rhythm(dice), QUICK, Watcher.SILENT)
                .plan();

        if (joined.schedule() == null) {
            assertThat(bench.planner().plan(building, QUICK, Monitor.SILENT).status())
                    .as(joined.explanation())
                    .isEqualTo(Status.INFEASIBLE);
        } else {
            Verdict verdict = bench.planner().check(building, joined.schedule());
            assertThat(verdict.violations()).isEmpty();
            assertThat(joined.schedule().objective()).isCloseTo(verdict.objective(), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aPlanOnTheTrueSeriesIsCarriedOutAsItIs(int seed) throws InputException {
        Building building = bench.read(RandomEstate.of(new Dice(seed)));
        Schedule plan = bench.planner().plan(building, QUICK, Monitor.SILENT).schedule();

        Schedule done = Follower.carryOut(BoundBuilding.of(building), BoundBuilding.of(building), plan);

        plan.components().forEach((id, sets) -> {
            assertThat(done.components().get(id)).containsOnlyKeys(sets.keySet());
            sets.keySet().forEach(name -> assertThat(Schedules.values(done, id, name))
                    .as(id + "/" + name)
                    .containsExactly(Schedules.values(plan, id, name), within(1e-4)));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void operationAccountsForEveryDifference(int seed) throws InputException {
        Dice dice = new Dice(seed);
        Scenario forecast = RandomEstate.of(dice);
        String other = Pattern.compile("(<(?:PredictedPower|\\w+cPowerUsage|HotWater\\w+|Coeff\\w+|Outdoor\\w+))>")
                .matcher(forecast.situation())
                .replaceAll(tag -> "$1 scale='" + dice.oneOf(0.3, 2.5) + "'>");
        Building actual = bench.read(
                new Scenario(forecast.units(), dice.hours, forecast.start(), "", forecast.configuration(), other));

        Schedule done = simulator
                .operate(bench.read(forecast), actual, rhythm(dice), QUICK, Watcher.SILENT)
                .plan()
                .schedule();

        for (Carrier carrier : List.of(Carrier.ELECTRICITY, Carrier.heat(Carrier.MAIN), Carrier.COLD)) {
            Series open = sum(done, carrier.output()).minus(sum(done, carrier.input()));
            assertThat(open.toArray(RandomEstate.UNITS))
                    .containsExactly(sum(done, DataSetNames.dumped(carrier)).toArray(RandomEstate.UNITS), within(1e-4));
        }
        assertThat(bench.planner().check(actual, done).violations())
                .extracting(Violation::rule)
                .allMatch(rule -> rule.matches("balance.*|\\w+InputPower|[mM]in.*|MaxTemperature"));
    }

    private static Series sum(Schedule schedule, String dataSet) {
        return schedule.components().keySet().stream()
                .flatMap(id -> schedule.dataSet(id, dataSet).stream())
                .map(Schedule.DataSet::values)
                .reduce(Series.ZERO, Series::plus);
    }

    private static Rhythm rhythm(Dice dice) {
        int every = dice.between(1, 6);
        return new Rhythm((every + dice.oneOf(0, 0, 1, 4)) * dice.hours, every * dice.hours);
    }
}
