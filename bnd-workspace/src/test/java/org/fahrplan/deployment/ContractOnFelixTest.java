package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.testtools.Scenarios.house;

import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Switching;
import org.fahrplan.hydrogen.Electrolyser;
import org.fahrplan.hydrogen.HydrogenTank;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** The contract as a vendor runs it: on the installation, with new components from the class path. */
class ContractOnFelixTest extends ComponentContract {
    private static final String OWN = " xmlns='urn:example:hydrogen' ";

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Electrolyser(), new HydrogenTank());
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(house("30 -10 -20 90 -60 20 -5 30", "", "")
                .with(
                        "<Electrolyser" + OWN
                                + "id='stack' minElectricPower='4' maxElectricPower='9' minRunTimeInHours='2'/>",
                        "")
                .with(
                        "<HydrogenTank" + OWN + "id='tank' capacity='20' maxPower='20'/>",
                        "<HydrogenTank" + OWN + "id='tank' initialLevel='5'/>"));
    }

    static final class Unmeasured {
        @XmlAttribute
        @Param(doc = "A power that does not say so.")
        double maxPower;
    }

    private static final class Pump implements ComponentType<Unmeasured, Switching.Situation> {
        @Override
        public Element<Unmeasured, Switching.Situation> element() {
            return Element.of("WaterPump", "Only its parameters matter.", Unmeasured.class, Switching.Situation.class);
        }

        @Override
        public void model(Unmeasured pump, Switching.Situation now, SubModel model) {}

        @Override
        public void replay(Unmeasured pump, Switching.Situation now, Replay replay) {}
    }

    @Test
    void aNumberWithoutAQuantityIsRefused() {
        Workbench bench = Workbench.get();
        try (var installed = bench.install(new Pump())) {
            assertThat(bench.planner().inventory().problems())
                    .singleElement()
                    .asString()
                    .contains("maxPower", "needs a quantity");
        }
    }
}
