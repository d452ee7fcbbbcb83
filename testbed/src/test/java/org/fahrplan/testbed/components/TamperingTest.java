package org.fahrplan.testbed.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Dice;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The check refuses any slip in a schedule that states no costs, as one from another program may. */
class TamperingTest {
    private static final Workbench BENCH = Workbench.get();
    private static Building building;
    private static Schedule sound;

    @BeforeAll
    static void plan() throws InputException {
        building = BENCH.read(FullEstate.of(new Dice(3)));
        Schedule plan = BENCH.planner()
                .plan(building, Options.DEFAULTS.withGap(0.2), Monitor.SILENT)
                .schedule();
        sound = without(plan, plan.horizon(), (id, name) -> name.startsWith("financial"));
        assertThat(BENCH.planner().check(building, sound).violations()).isEmpty();
    }

    private static Schedule without(Schedule schedule, Horizon horizon, BiPredicate<String, String> dropped) {
        Map<String, Map<String, Schedule.DataSet>> components = new HashMap<>();
        schedule.components().forEach((id, sets) -> {
            Map<String, Schedule.DataSet> kept = new HashMap<>(sets);
            kept.keySet().removeIf(name -> dropped.test(id, name));
            components.put(id, kept);
        });
        return new Schedule(horizon, "", Double.NaN, Double.NaN, "", "ct", components);
    }

    @Test
    void aSmallSlipIsFoundInEveryDataSet() throws InputException {
        for (String id : sound.components().keySet()) {
            for (String name : sound.components().get(id).keySet()) {
                for (int t : new int[] {0, FullEstate.UNITS / 2, FullEstate.UNITS - 1}) {
                    for (double slip : new double[] {-0.002, 0.002}) {
                        double[] values = Schedules.values(sound, id, name);
                        values[t] += slip;
                        assertThat(BENCH.planner()
                                        .check(building, Schedules.with(sound, id, name, values))
                                        .violations())
                                .as("%s/%s in unit %d, by %s", id, name, t, slip)
                                .isNotEmpty();
                    }
                }
            }
        }
    }

    @Test
    void aDataSetThatIsInUseMayNotBeLeftOut() {
        sound.components().forEach((id, sets) -> sets.keySet().stream()
                // A share of one circuit, such as thermalInputPower_water, may follow from the rest.
                .filter(name -> !name.contains("_"))
                .filter(name ->
                        DoubleStream.of(Schedules.values(sound, id, name)).anyMatch(value -> value > 0.01))
                .forEach(name -> {
                    Schedule lacking = without(sound, sound.horizon(), (i, n) -> i.equals(id) && n.equals(name));
                    assertThatThrownBy(() -> BENCH.planner().check(building, lacking), "%s/%s", id, name)
                            .isInstanceOf(InputException.class)
                            .hasMessageContainingAll(id, name);
                }));
    }

    @Test
    void aScheduleForOtherHoursIsRefused() {
        Horizon own = sound.horizon();
        for (Horizon other : List.of(
                new Horizon(own.units(), 0.5, own.start(), own.zoned()),
                new Horizon(own.units(), 1, own.time(1), own.zoned()))) {
            assertThatThrownBy(() -> BENCH.planner().check(building, without(sound, other, (id, name) -> false)))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("but the situation has 8 units of 1 h from 2025-01-15T00:00");
        }
    }
}
