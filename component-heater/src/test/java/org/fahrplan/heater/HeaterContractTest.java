package org.fahrplan.heater;

import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class HeaterContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Burner(), new HeatingRod());
    }

    @Override
    protected List<Scenario> scenarios() {
        // The rod would run through the three cheap hours, and the burner would stop between the peaks.
        return List.of(using(grid(1, "2 2 2 60 60 60"), "MinHeatingPowerUsage", "2 3 2 7 0 4")
                .with(
                        "<HeatingRod id='rod' minElectricPower='1' maxElectricPower='2' efficiency='0.9' maxRunTimeInHours='2'/>",
                        "")
                .with(
                        "<Burner id='burner' minThermalPower='2' maxThermalPower='6' efficiency='0.9' minOffTimeInHours='2'/>",
                        "<Burner id='burner' startCost='3'>" + FUEL + "</Burner>")
                .with("<HeatDump id='dump' maxThermalPower='9'/>", ""));
    }
}
