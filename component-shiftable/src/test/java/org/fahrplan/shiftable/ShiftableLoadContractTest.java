package org.fahrplan.shiftable;

import static org.fahrplan.testtools.Scenarios.grid;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class ShiftableLoadContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new ShiftableLoad());
    }

    @Override
    protected List<Scenario> scenarios() {
        Scenario grid = Scenario.of(8, 0.5)
                .with(
                        "<Grid id='grid' maxSupplyPower='12'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>30 20 35 12 50 -5 25 28</ElectricEnergyPrice></Grid>");
        return List.of(grid.with(
                "<ShiftableLoad id='washer'><Step durationInHours='0.4' electricPower='2'/><Step durationInHours='0.4' electricPower='0.3'/></ShiftableLoad>",
                """
                        <ShiftableLoad id='washer' startedAt='2025-01-14T23:40'>
                          <Run earliestStart='2025-01-14T22:00' latestEnd='2025-01-15T02:00'/>
                          <Run earliestStart='2025-01-15T00:00' latestEnd='2025-01-15T04:30'/>
                          <Run earliestStart='2025-01-15T00:10' latestEnd='2025-01-15T03:30'/>
                        </ShiftableLoad>"""));
    }
}
