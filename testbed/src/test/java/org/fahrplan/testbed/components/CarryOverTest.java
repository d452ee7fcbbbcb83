package org.fahrplan.testbed.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.api.component.Quantity.ENERGY;
import static org.fahrplan.api.component.Quantity.POWER;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

/** What a component sees of the past, and what is kept of its changes. */
class CarryOverTest {
    static final class Config {
        @XmlElement(name = "Drift")
        @Param(quantity = POWER, doc = "What it counts too much.")
        Series drift = Series.ZERO;
    }

    static final class Dial {
        @XmlAttribute
        @Param(quantity = ENERGY, state = true, doc = "The reading.")
        double reading;

        @XmlAttribute
        @Param(quantity = ENERGY, doc = "No state.")
        double offset;
    }

    static final class Situation {
        @XmlElement(name = "Flow")
        @Param(quantity = POWER, doc = "What it counts.")
        Series flow = Series.ZERO;

        @XmlElement(name = "Dial")
        @Param(doc = "Its dial.")
        List<Dial> dials = new ArrayList<>();
    }

    private static final class Meter implements ComponentType<Config, Situation> {
        @Override
        public Element<Config, Situation> element() {
            return Element.of("Meter", "Counts.", Config.class, Situation.class);
        }

        @Override
        public void model(Config config, Situation now, SubModel model) {
            model.reports("shown", ENERGY, model.fixed(shown(now)));
        }

        @Override
        public void replay(Config config, Situation now, Replay replay) {
            replay.reports("shown", ENERGY, shown(now));
        }

        @Override
        public void carryOver(Config config, Situation now, Trace past) {
            Dial dial = now.dials.get(0);
            dial.reading += now.flow.max() + config.drift.max();
            dial.offset = 999;
            now.flow = Series.ZERO;
        }

        private static Series shown(Situation now) {
            return now.flow.map(flow -> flow + now.dials.get(0).reading + now.dials.get(0).offset);
        }
    }

    @Test
    void showsOnlyThePastAndKeepsOnlyTheState() throws InputException {
        Workbench bench = Workbench.get();
        Scenario scenario = Scenario.of(4, 1)
                .with(
                        "<Meter id='m'><Drift>10 20 30 40</Drift></Meter>",
                        "<Meter id='m'><Flow>1 2 3 4</Flow><Dial reading='100' offset='1000'/></Meter>");
        try (var installed = bench.install(new Meter())) {
            Building rest = bench.read(scenario).after(bench.optimum(scenario), 2);
            assertThat(Schedules.values(bench.plan(rest, null).schedule(), "m", "shown"))
                    .containsExactly(1125, 1126);
        }
    }
}
