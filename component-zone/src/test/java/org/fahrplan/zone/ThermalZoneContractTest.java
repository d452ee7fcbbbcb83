package org.fahrplan.zone;

import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class ThermalZoneContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new ThermalZone());
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(rooms(""), rooms("discomfortCost='4'"));
    }

    /** It is heated ahead of the dear hours, and cooled against the sun in the last ones. */
    private static Scenario rooms(String attributes) {
        return grid(1, "10 10 90 90 10 90")
                .with(ROD, "")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'><CoefficientOfPerformance value='2'/></CoolingPump>")
                .with(
                        "<ThermalZone id='rooms' heatCapacity='2' heatLossCoefficient='0.2' maxHeatingPower='6' maxCoolingPower='3'/>",
                        "<ThermalZone id='rooms' initialTemperature='20' " + attributes
                                + "><OutdoorTemperature>0 0 0 5 25 30</OutdoorTemperature><HeatGains>0 0 0 0 3 4</HeatGains><MinTemperature value='20'/><MaxTemperature value='22'/></ThermalZone>");
    }
}
