package org.fahrplan.vehicle;

import static org.fahrplan.testtools.Scenarios.grid;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class ElectricVehicleContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new ElectricVehicle());
    }

    @Override
    protected List<Scenario> scenarios() {
        Scenario grid = Scenario.of(8, 0.5)
                .with(
                        "<Grid id='grid' maxSupplyPower='12'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>30 20 35 12 50 -5 25 28</ElectricEnergyPrice></Grid>");
        return List.of(grid.with(
                "<ElectricVehicle id='car' maxElectricEnergyLevel='30' minChargingPower='3' maxChargingPower='8' chargingEfficiency='0.9'/>",
                """
                        <ElectricVehicle id='car'>
                          <Stay arrival='2025-01-14T20:00' departure='2025-01-15T01:40' electricEnergyLevel='10' minDepartureEnergyLevel='16'/>
                          <Stay arrival='2025-01-15T01:50' departure='2025-01-15T04:45' electricEnergyLevel='12' minDepartureEnergyLevel='24'/>
                        </ElectricVehicle>"""));
    }
}
