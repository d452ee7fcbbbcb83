package org.fahrplan.dump;

import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class HeatDumpContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new HeatDump());
    }

    @Override
    protected List<Scenario> scenarios() {
        // It takes all that it can while the grid pays more than dumping costs.
        return List.of(using(grid(1, "-20 30 -1 -20"), "MinHeatingPowerUsage", "1 1 1 1")
                .with(ROD, "")
                .with("<HeatDump id='dump' maxThermalPower='4'/>", "<HeatDump id='dump' dumpCost='2'/>"));
    }
}
