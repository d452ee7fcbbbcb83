package org.fahrplan.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahrplan.api.component.Carrier.ELECTRICITY;
import static org.fahrplan.api.component.Quantity.POWER;

import java.util.List;
import org.fahrplan.api.component.Band;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Profile;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Switching;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** The contract passes a sound switched plant, and fails each slip with a hint at its cause. */
class ContractSlipsTest {
    private static final Band BAND = new Band("minPower", 0, "maxPower", 2);
    private static final Series PRICE = Series.constant(20);

    private static final Scenario HOUSE = house("maxStarts='1' runCostPerHour='1'");

    private enum Slip {
        NONE,
        MODEL_ALLOWS_TOO_MUCH,
        REPLAY_FORGETS_A_COST,
        REPLAY_FORGETS_A_DATA_SET,
        REPLAY_FORGETS_THAT_TIME_GOES_ON,
        CARRY_OVER_FORGETS_THE_STATE
    }

    static final class Config extends Switching.Config {}

    private record Generator(Slip slip) implements ComponentType<Config, Switching.Situation> {
        @Override
        public Element<Config, Switching.Situation> element() {
            return Element.of("Generator", "Gives electricity.", Config.class, Switching.Situation.class);
        }

        @Override
        public void model(Config config, Switching.Situation now, SubModel model) {
            Band band = slip == Slip.MODEL_ALLOWS_TOO_MUCH ? new Band("minPower", 0, "maxPower", 3) : BAND;
            Profile power = Switching.of(config, now).model(model, band);
            model.gives(ELECTRICITY, power);
            model.pays("fuel", power, PRICE);
            model.reports("wasteHeat", POWER, power.times(2));
        }

        @Override
        public void replay(Config config, Switching.Situation now, Replay replay) {
            Series power = replay.output(ELECTRICITY);
            Switching.of(config, now).replay(replay, BAND, power);
            replay.gives(ELECTRICITY, power);
            if (slip != Slip.REPLAY_FORGETS_A_COST) {
                replay.pays("fuel", power, PRICE);
            }
            if (slip == Slip.REPLAY_FORGETS_THAT_TIME_GOES_ON) {
                int last = replay.horizon().units() - 1;
                replay.atMost("off at the end", last, power.at(last), 0, POWER);
            }
            if (slip != Slip.REPLAY_FORGETS_A_DATA_SET) {
                replay.reports("wasteHeat", POWER, power.times(2));
            }
        }

        @Override
        public void carryOver(Config config, Switching.Situation now, Trace past) {
            if (slip != Slip.CARRY_OVER_FORGETS_THE_STATE) {
                Switching.of(config, now).carryOver(past);
            }
        }
    }

    private interface Clause {
        void check(ComponentContract contract) throws InputException;
    }

    @Test
    void passesASoundPlant() throws InputException {
        check(Slip.NONE, HOUSE, ComponentContract::modelAgreesWithReplay);
        check(Slip.NONE, HOUSE, ComponentContract::replayCatchesTampering);
        check(Slip.NONE, HOUSE, ComponentContract::stateCarriesOver);
    }

    @Test
    void allowsAPlantToBeOnAtNoPowerButNotTwice() throws InputException {
        Scenario free = house("");
        check(Slip.NONE, free, ComponentContract::replayCatchesTampering);

        Workbench bench = Workbench.get();
        try (var installed = bench.install(new Generator(Slip.NONE))) {
            Building building = bench.read(free);
            Schedule schedule = bench.optimum(free);
            assertThat(Schedules.values(schedule, "diesel", "on")).containsExactly(1, 1, 0, 0);
            assertThat(bench.planner()
                            .check(building, Schedules.with(schedule, "diesel", "on", 1, 1, 1, 0))
                            .violations())
                    .isEmpty();
            assertThat(bench.planner()
                            .check(building, Schedules.with(schedule, "diesel", "on", 1, 1, 2, 0))
                            .violations())
                    .extracting(Violation::rule)
                    .containsExactly("on is 0 or 1");
        }
    }

    @Test
    void catchesASlipInTheModel() {
        assertCaught(Slip.MODEL_ALLOWS_TOO_MUCH, ComponentContract::modelAgreesWithReplay, "maxPower");
    }

    @Test
    void catchesSlipsInTheReplay() {
        assertCaught(Slip.REPLAY_FORGETS_A_COST, ComponentContract::modelAgreesWithReplay, "must state the same");
        assertCaught(Slip.REPLAY_FORGETS_A_DATA_SET, ComponentContract::replayCatchesTampering, "/diesel/wasteHeat");
    }

    @Test
    void catchesASlipThatOnlyARollingPlanShows() throws InputException {
        check(Slip.NONE, HOUSE, ComponentContract::plansAWindow);
        check(Slip.REPLAY_FORGETS_THAT_TIME_GOES_ON, HOUSE, ComponentContract::stateCarriesOver);
        assertCaught(Slip.REPLAY_FORGETS_THAT_TIME_GOES_ON, ComponentContract::plansAWindow, "unitsAfter() > 0");
    }

    @Test
    void catchesASlipInTheCarryOver() {
        assertCaught(Slip.CARRY_OVER_FORGETS_THE_STATE, ComponentContract::stateCarriesOver, "carryOver()");
    }

    private static Scenario house(String rules) {
        return Scenario.of(4, 1)
                .with("<Generator id='diesel'/>", "<Generator id='diesel' " + rules + "/>")
                .with(
                        "<Grid id='grid' maxSupplyPower='9'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>60 60 5 5</ElectricEnergyPrice></Grid>")
                .with("<Usage id='house'/>", "<Usage id='house'><ElectricPowerUsage value='3'/></Usage>");
    }

    private static void assertCaught(Slip slip, Clause clause, String hint) {
        Scenario scenario = house("startCost='30'");
        assertThatThrownBy(() -> check(slip, scenario, clause))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(hint);
    }

    private static void check(Slip slip, Scenario scenario, Clause clause) throws InputException {
        ComponentContract contract = new ComponentContract() {
            @Override
            protected List<ComponentType<?, ?>> components() {
                return List.of(new Generator(slip));
            }

            @Override
            protected List<Scenario> scenarios() {
                return List.of(scenario);
            }
        };
        contract.install();
        try {
            clause.check(contract);
        } finally {
            contract.uninstall();
        }
    }
}
