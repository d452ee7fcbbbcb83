package org.fahrplan.pv;

import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class PhotovoltaicContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Photovoltaic());
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(roof(""), roof("curtailable='false'"));
    }

    /** All its power is wanted, but for the hour in which the grid pays for a purchase. */
    private static Scenario roof(String attributes) {
        return using(grid(1, "30 -20 30 30"), "ElectricPowerUsage", "3 3 3 3")
                .with(
                        "<Photovoltaic id='roof' " + attributes + "/>",
                        "<Photovoltaic id='roof'><PredictedPower>0 2 5 1</PredictedPower></Photovoltaic>");
    }
}
