package org.fahrplan.testbed.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.follow.Follower;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * If everything lasts k times as long, the same powers are best, and every energy and cost is k times as large. A
 * formula that lacks the length of a unit, or has it once too often, breaks that, even if model and replay share it.
 */
class StretchTest {
    private final Workbench bench = Workbench.get();

    @Test
    void theEstateStatesEveryComponentAndAttribute() throws IOException {
        String xml = IntStream.range(0, 9)
                .mapToObj(seed -> FullEstate.of(new Dice(seed)))
                .map(estate -> estate.configuration() + estate.situation())
                .collect(Collectors.joining());

        assertThat(xml.split("\\W+", -1))
                .containsAll(Stretch.declaredUnits("## AbsorptionChiller").keySet())
                .containsAll(bench.planner().inventory().components().stream()
                        .map(Inventory.ComponentInfo::element)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"0, 0.25", "1, 3", "2, 0.25"})
    void everythingStretches(int seed, double factor) throws IOException, InputException {
        Dice dice = new Dice(seed);
        Stretch stretch = new Stretch(factor);
        Scenario estate = FullEstate.of(dice);
        Schedule best = bench.optimum(estate);

        assertThat(bench.optimum(stretch.of(estate)).objective() / factor).isCloseTo(best.objective(), within(1e-4));

        Building building = bench.read(estate);
        Building longer = bench.read(stretch.of(estate));
        Schedule bestLonger = stretched(best, longer, stretch);
        // The state after each cut bears on the verdict on the rest.
        for (int cut = 0; cut < FullEstate.UNITS; cut++) {
            Building rest = cut == 0 ? building : building.after(best, cut);
            Building longerRest = cut == 0 ? longer : longer.after(bestLonger, cut);
            sameVerdict(rest, longerRest, shuffled(best, rest, dice), stretch);
        }
        // Another day's weather and demand make the stores step in.
        Scenario day = Scenario.of(FullEstate.UNITS, 1)
                .with(estate.configuration(), FullEstate.of(dice).situation());

        Schedule done = stretched(
                Follower.carryOut(BoundBuilding.of(building), BoundBuilding.of(bench.read(day)), best),
                longer,
                stretch);
        Schedule doneLonger =
                Follower.carryOut(BoundBuilding.of(longer), BoundBuilding.of(bench.read(stretch.of(day))), bestLonger);
        done.components()
                .forEach((id, sets) -> sets.keySet().forEach(name -> assertThat(Schedules.values(doneLonger, id, name))
                        .as(id + "/" + name)
                        .containsExactly(Schedules.values(done, id, name), within(1e-4))));
    }

    /** A replay that is too lenient passes every optimum, so it is given a schedule that breaks many rules. */
    private void sameVerdict(Building building, Building longer, Schedule wrong, Stretch stretch)
            throws IOException, InputException {
        Verdict verdict = bench.planner().check(building, wrong);
        Verdict found = bench.planner().check(longer, stretched(wrong, longer, stretch));

        List<Violation> expected = clear(verdict, new Stretch(1));
        List<Violation> actual = clear(found, stretch);

        assertThat(rules(actual)).isNotEmpty().containsExactlyElementsOf(rules(expected));
        assertThat(found.objective() / stretch.factor("ct")).isCloseTo(verdict.objective(), within(1e-4));
        for (int i = 0; i < expected.size(); i++) {
            Violation violation = expected.get(i);
            assertThat(actual.get(i).amount())
                    .as(violation.message())
                    .isCloseTo(violation.amount() * stretch.factor(violation.unit()), within(1e-4));
        }
    }

    /** The check's tolerance does not stretch, so the smallest violations are left out. */
    private static List<Violation> clear(Verdict verdict, Stretch stretch) {
        return verdict.violations().stream()
                .filter(violation -> violation.amount() > 0.0314 * stretch.factor(violation.unit()))
                .toList();
    }

    private static List<String> rules(List<Violation> violations) {
        return violations.stream()
                .map(violation -> violation.component() + " " + violation.rule().replaceAll(" at \\d.*", ""))
                .toList();
    }

    /** Each value is taken from a random unit, and some are doubled. */
    private static Schedule shuffled(Schedule schedule, Building building, Dice dice) {
        return mapped(
                schedule,
                building,
                0,
                set -> Series.of(dice.series(
                        building.horizon().units(),
                        () -> set.values().at(dice.between(0, FullEstate.UNITS - 1)) * dice.oneOf(1, 1, 2))));
    }

    private static Schedule stretched(Schedule schedule, Building longer, Stretch stretch) {
        return mapped(schedule, longer, schedule.objective() * stretch.factor("ct"), set -> set.values()
                .times(stretch.factor(set.unit())));
    }

    private static Schedule mapped(
            Schedule schedule, Building building, double objective, Function<Schedule.DataSet, Series> change) {
        Map<String, Map<String, Schedule.DataSet>> components = new TreeMap<>();
        new TreeMap<>(schedule.components()).forEach((id, sets) -> {
            Map<String, Schedule.DataSet> changed = new TreeMap<>(sets);
            changed.replaceAll((name, set) -> new Schedule.DataSet(set.unit(), change.apply(set)));
            components.put(id, changed);
        });
        return new Schedule(building.horizon(), "", objective, Double.NaN, "", "ct", components);
    }
}
