package org.fahrplan.hydrogen;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class HydrogenContractTest extends ComponentContract {
    private static final String OWN = " xmlns='urn:example:hydrogen' ";

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Electrolyser(), new HydrogenTank(), new Dispenser());
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(Scenario.of(6, 1)
                .with(
                        "<Grid id='grid' maxSupplyPower='50'/>",
                        "<Grid id='grid'><ElectricEnergyPrice>10 40 30 5 50 20</ElectricEnergyPrice></Grid>")
                .with(
                        "<Electrolyser" + OWN
                                + "id='stack' minElectricPower='4' maxElectricPower='20' minRunTimeInHours='2'/>",
                        "")
                .with(
                        "<HydrogenTank" + OWN + "id='tank' capacity='30' maxPower='20'/>",
                        "<HydrogenTank" + OWN + "id='tank' initialLevel='5'/>")
                .with(
                        "<Dispenser" + OWN + "id='tap'/>",
                        "<Dispenser" + OWN + "id='tap'><Demand>0 5 10 0 12 6</Demand></Dispenser>"));
    }
}
