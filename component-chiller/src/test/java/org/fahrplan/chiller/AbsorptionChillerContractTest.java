package org.fahrplan.chiller;

import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class AbsorptionChillerContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new AbsorptionChiller());
    }

    @Override
    protected List<Scenario> scenarios() {
        // Its cold is the cheaper, but the demand leaves its band on both sides, and it must pause after a stop.
        return List.of(using(grid(1, "90 90 90 90 90 90"), "MinCoolingPowerUsage", "2 4 0.5 2 2 1")
                .with(
                        "<AbsorptionChiller id='chiller' minCoolingPower='1' maxCoolingPower='3' efficiency='0.7' minOffTimeInHours='2'/>",
                        "")
                .with(
                        "<Burner id='burner' maxThermalPower='9' efficiency='1'/>",
                        "<Burner id='burner'>" + FUEL + "</Burner>")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'><CoefficientOfPerformance value='2'/></CoolingPump>"));
    }
}
