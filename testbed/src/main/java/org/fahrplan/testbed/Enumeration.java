package org.fahrplan.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Dice;

/**
 * Model, replay and the format's text agree: the planner finds the cheapest of all on/off sequences that pass the replay,
 * and nothing if none does. For a longer search, raise {@code -Dfahrplan.seeds}.
 */
public final class Enumeration {
    private static final int SEEDS = Integer.getInteger("fahrplan.seeds", 8);
    private static final Set<String> RULES_OF_A_SEQUENCE = Set.of(
            "minRunTimeInHours", "minOffTimeInHours", "maxRunTimeInHours", "maxStarts", "no stop before production");

    private static final Workbench BENCH = Workbench.get();

    private Enumeration() {}

    public static void compare(Enum<?> start, Function<Dice, RandomPlant> plants) throws InputException {
        int feasible = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomHouse house =
                    new RandomHouse(plants.apply(new Dice(31L * start.name().hashCode() + seed)));
            Building building = BENCH.read(house.scenario());
            double best = enumerate(house, building);
            for (String solver : seed % 4 == 0 ? List.of("scip", "ojalgo") : List.of("scip")) {
                Plan plan = BENCH.plan(building, solver);
                String what = "seed " + seed + " on " + solver + ": " + house.scenario();
                assertThat(plan.status())
                        .as(what)
                        .isEqualTo(Double.isFinite(best) ? Status.OPTIMAL : Status.INFEASIBLE);
                if (plan.schedule() != null) {
                    assertThat(plan.schedule().objective()).as(what).isCloseTo(best, within(1e-4));
                }
            }
            feasible += Double.isFinite(best) ? 1 : 0;
        }
        assertThat(feasible).as("buildings with a schedule").isGreaterThanOrEqualTo(SEEDS / 4);
    }

    private static double enumerate(RandomHouse house, Building building) throws InputException {
        double best = Double.POSITIVE_INFINITY;
        for (int bits = 0; bits < 1 << RandomHouse.UNITS; bits++) {
            boolean[] on = new boolean[RandomHouse.UNITS];
            for (int t = 0; t < on.length; t++) {
                on[t] = ((bits >> t) & 1) == 1;
            }
            Optional<Schedule> schedule = house.cheapest(building, on);
            if (schedule.isPresent()) {
                Verdict verdict = BENCH.planner().check(building, schedule.get());
                // Phases, powers and cost follow the format, so only the sequence itself can be at fault.
                assertThat(verdict.violations())
                        .as(() -> Arrays.toString(on) + " in " + house.scenario())
                        .allMatch(violation -> RULES_OF_A_SEQUENCE.contains(violation.rule()));
                if (verdict.violations().isEmpty()) {
                    best = Math.min(best, verdict.objective());
                }
            }
        }
        return best;
    }
}
