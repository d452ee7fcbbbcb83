package org.fahrplan.usage;

import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class UsageContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Usage());
    }

    @Override
    protected List<Scenario> scenarios() {
        Scenario plants = grid(1, "30 -10 90 -20")
                .with(ROD, "")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'><CoefficientOfPerformance value='2'/></CoolingPump>");
        // It takes its most while the price is negative, and spends what the building holds in the dearest hour.
        return List.of(plants.with("<Usage id='house' maxHeatingPowerUse='5' maxCoolingPowerUse='3'/>", """
        <Usage id='house' maxInitialHeatingEnergy='3' maxInitialCoolingEnergy='1'>
          <ElectricPowerUsage>1 2 1 0</ElectricPowerUsage><HotWaterPowerUsage>0 1 1 0</HotWaterPowerUsage>
          <MinHeatingPowerUsage value='2'/><MaxHeatingPowerUsage>4 4 4 5</MaxHeatingPowerUsage>
          <MinCoolingPowerUsage value='1'/><MaxCoolingPowerUsage value='2'/>
        </Usage>"""));
    }
}
