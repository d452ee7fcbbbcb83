package org.fahrplan.deployment;

import static org.fahrplan.testtools.Scenarios.house;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.hydrogen.Electrolyser;
import org.fahrplan.hydrogen.HydrogenTank;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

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
}
