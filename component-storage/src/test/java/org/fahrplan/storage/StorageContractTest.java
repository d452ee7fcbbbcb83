package org.fahrplan.storage;

import static org.fahrplan.testtools.Scenarios.ROD;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;

class StorageContractTest extends ComponentContract {
    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new Battery(), new HeatBuffer(), new ColdBuffer());
    }

    @Override
    protected List<Scenario> scenarios() {
        Scenario grid = grid(1, "10 10 10 90 90 20");
        Scenario power = using(grid, "ElectricPowerUsage", "1 1 1 4 4 1");
        Scenario heat = using(grid, "MinHeatingPowerUsage", "1 1 1 4 4 1").with(ROD, "");
        Scenario cold = using(grid, "MinCoolingPowerUsage", "1 1 1 4 4 1")
                .with(
                        "<CoolingPump id='pump' minElectricPower='0' electricPower='9'/>",
                        "<CoolingPump id='pump'><CoefficientOfPerformance value='2'/></CoolingPump>");
        Scenario sunny = power.with(
                "<Photovoltaic id='roof'/>",
                "<Photovoltaic id='roof'><PredictedPower>0 4 2 0 0 0</PredictedPower></Photovoltaic>");
        return List.of(
                store(power, "Battery", "Electric", "electricLossPerHourFactor='0.02'"),
                store(sunny, "Battery", "Electric", "mayChargeFromGrid='false' mayDischargeToGrid='false'"),
                store(heat, "HeatBuffer", "Thermal", "thermalLossPerHourFactor='0.05'"),
                store(cold, "ColdBuffer", "Thermal", ""));
    }

    /** It is filled at full power in the cheap hours, and emptied to its minimum in the dear ones. */
    private static Scenario store(Scenario scenario, String element, String kind, String more) {
        String head = "<" + element + " id='store' ";
        String design =
                "min#EnergyLevel='1' max#EnergyLevel='6' max#ChargingPower='2' max#DischargingPower='3' chargingEfficiency='0.9' ";
        String use = "initial#EnergyLevel='2' minFinal#EnergyLevel='2' dischargeCost='1'";
        return scenario.with(head + design.replace("#", kind) + more + "/>", head + use.replace("#", kind) + "/>");
    }
}
