package org.fahrplan.testbed.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fahrplan.api.component.Quantity.TIME;

import jakarta.xml.bind.annotation.XmlAttribute;
import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.component.Trace;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.CarriedState;
import org.fahrplan.building.ReportedState;
import org.fahrplan.building.state.State;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A component may carry over values that no document could state. */
class UnusualStateTest {
    static final class Config {}

    static final class Situation {
        @XmlAttribute
        @Param(quantity = TIME, state = true, doc = "When it was last cleaned.")
        double cleanedAt;

        @XmlAttribute
        @Param(state = true, doc = "What is wrong.")
        String fault;
    }

    private record Filter(double never) implements ComponentType<Config, Situation> {
        @Override
        public Element<Config, Situation> element() {
            return Element.of("Filter", "Forgets its past.", Config.class, Situation.class);
        }

        @Override
        public void model(Config config, Situation now, SubModel model) {}

        @Override
        public void replay(Config config, Situation now, Replay replay) {}

        @Override
        public void carryOver(Config config, Situation now, Trace past) {
            now.cleanedAt = never;
            now.fault = "";
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY, Double.MAX_VALUE})
    void aTimeThatMeansNeverAndAnEmptyTextArrive(double never) throws InputException {
        Workbench bench = Workbench.get();
        try (Workbench.Installed filter = bench.install(new Filter(never))) {
            BoundBuilding building = BoundBuilding.of(
                    bench.read(Scenario.of(2, 1).with("<Filter id='f'/>", "<Filter id='f' fault='clogged'/>")));
            Schedule schedule = Schedules.blank(building);
            State carried = ReportedState.complete(
                    building, CarriedState.along(building, schedule).get(1));
            for (BoundBuilding next : List.of(building.after(schedule, 1), building.with(carried))) {
                Situation now = (Situation) next.device("f").situation();
                assertThat(now.cleanedAt).isEqualTo(Double.valueOf(never));
                assertThat(now.fault).isEmpty();
            }
        }
    }
}
