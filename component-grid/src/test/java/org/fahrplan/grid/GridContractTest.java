package org.fahrplan.grid;

import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class GridContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Grid());
    }

    @Override
    protected List<Scenario> scenarios() {
        // The battery would trade more than either limit allows, and raises the peak.
        return List.of(using(Scenario.of(6, 1), "ElectricPowerUsage", "1 1 2 1 1 1")
                .with("<Grid id='grid' maxSupplyPower='5' maxFeedInPower='3'/>", """
        <Grid id='grid' peakPowerPrice='4' peakPowerSoFar='2'>
          <ElectricEnergyPrice>5 5 90 90 -10 80</ElectricEnergyPrice>
          <ElectricEnergyRefund>0 0 70 70 0 60</ElectricEnergyRefund>
          <SupplyPowerLimit>3 9 9 9 9 9</SupplyPowerLimit><FeedInPowerLimit>9 9 1 9 9 9</FeedInPowerLimit>
        </Grid>""")
                .with(
                        "<Battery id='battery' maxElectricEnergyLevel='20' maxElectricChargingPower='9' maxElectricDischargingPower='9'/>",
                        "<Battery id='battery' initialElectricEnergyLevel='2'/>"));
    }
}
