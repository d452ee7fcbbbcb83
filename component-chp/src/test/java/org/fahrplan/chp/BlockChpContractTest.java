package org.fahrplan.chp;

import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.house;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class BlockChpContractTest extends ComponentContract {
    private static final String STORE =
            " maxThermalEnergyLevel='5' maxThermalChargingPower='3' maxThermalDischargingPower='3'/>";

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new BlockChp());
    }

    @Override
    protected List<Scenario> scenarios() {
        // The engine is too large for some hours, and too small for others.
        Scenario withBoiler = using(grid(1, "90 90 5 90 90 5"), "MinHeatingPowerUsage", "3 6 1 2 7 4")
                .with(
                        "<BlockCHP id='engine' minThermalPower='2' maxThermalPower='3' thermalEfficiency='0.5' electricEfficiency='0.3' minRunTimeInHours='2'><PeakBoiler minThermalPower='1' maxThermalPower='4' efficiency='0.9'/></BlockCHP>",
                        "<BlockCHP id='engine' startCost='2'>" + FUEL + "</BlockCHP>");
        return List.of(block(), withBoiler);
    }

    private static Scenario block() {
        return house("30 10 190 190 -60 20 190 30", "maxInitialHeatingEnergy='3'", "<MinCoolingPowerUsage value='1'/>")
                .with(
                        "<BlockCHP id='engine' maxThermalPower='3' thermalEfficiency='0.5' electricEfficiency='0.3'"
                                + " minOffTimeInHours='3'/>",
                        "<BlockCHP id='engine'>" + FUEL + "</BlockCHP>")
                .with("<HeatingRod id='rod' maxElectricPower='2' maxRunTimeInHours='1'/>", "")
                .with("<HeatDump id='dump' maxThermalPower='1'/>", "")
                .with("<AbsorptionChiller id='absorber' maxCoolingPower='2' efficiency='0.7'/>", "")
                .with(
                        "<CoolingPump id='chiller' electricPower='1'/>",
                        "<CoolingPump id='chiller'><CoefficientOfPerformance value='3'/></CoolingPump>")
                .with("<ColdBuffer id='ice'" + STORE, "<ColdBuffer id='ice' initialThermalEnergyLevel='1'/>");
    }
}
