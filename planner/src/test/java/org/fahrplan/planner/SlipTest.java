package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.planner.ScenarioPlans.EXACT;
import static org.fahrplan.planner.ScenarioPlans.plan;
import static org.fahrplan.planner.ScenarioPlans.read;

import jakarta.xml.bind.annotation.XmlAttribute;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;

/** A slip in a component's model cannot reach the plant. */
class SlipTest {
    private static final Scenario HOUSE = Scenario.of(3, 1)
            .with("<Generator id='diesel' maxPower='2'/>", "")
            .with("<Grid id='grid' maxSupplyPower='9'/>", "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
            .with("<Usage id='house'/>", "<Usage id='house'><ElectricPowerUsage>1 3 1</ElectricPowerUsage></Usage>");

    static final class Config {
        @XmlAttribute(required = true)
        @Param(quantity = Quantity.POWER, doc = "The most that it gives.")
        double maxPower;
    }

    static final class Situation {}

    /** Gives free electricity. Its model multiplies the limit by a factor, which should be 1. */
    private record Generator(double factor) implements ComponentType<Config, Situation> {
        @Override
        public Element<Config, Situation> element() {
            return Element.of("Generator", "Gives electricity.", Config.class, Situation.class);
        }

        @Override
        public void model(Config config, Situation situation, SubModel model) {
            model.gives(Carrier.ELECTRICITY, model.continuous("power", config.maxPower * factor));
        }

        @Override
        public void replay(Config config, Situation situation, Replay replay) {
            Series power = replay.output(Carrier.ELECTRICITY);
            replay.atMost("maxPower", power, Series.constant(config.maxPower), Quantity.POWER);
            replay.gives(Carrier.ELECTRICITY, power);
        }
    }

    @Test
    void aSoundModelGetsItsSchedule() throws InputException {
        assertThat(plan(read(HOUSE, new Generator(1)), EXACT).schedule().objective())
                .isCloseTo(30, within(1e-6));
    }

    @Test
    void aSlipGetsNoScheduleAndIsNamed() throws InputException {
        BoundBuilding building = read(HOUSE, new Generator(2));
        assertThatThrownBy(() -> plan(building, EXACT))
                .isInstanceOf(PlanningException.class)
                .hasMessageContainingAll("failed its replay", "\"diesel\"", "\"maxPower\"", "01:00", "by 1 kW");
    }
}
