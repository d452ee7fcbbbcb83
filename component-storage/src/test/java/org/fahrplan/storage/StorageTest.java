package org.fahrplan.storage;

import static org.fahrplan.testbed.Expectations.costs;
import static org.fahrplan.testbed.Expectations.missesOnly;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.using;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testbed.BrokenRules;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class StorageTest {
    @TestFactory
    List<DynamicTest> brokenRules() throws IOException, InputException {
        return BrokenRules.ofThisModule();
    }

    @Test
    void aStoresPowerLimitsHoldAtTheBalance() throws InputException {
        Scenario scenario = using(grid(1, "10 100"), "ElectricPowerUsage", "0 1")
                .with(
                        "<Battery id='battery' maxElectricEnergyLevel='9' maxElectricChargingPower='2'"
                                + " maxElectricDischargingPower='0.5' chargingEfficiency='0.5' dischargingEfficiency='0.5'/>",
                        "<Battery id='battery' initialElectricEnergyLevel='0'/>");

        // Both limits are reached: 2 kW in, and 2 * 0.5 * 0.5 = 0.5 kW out. The other 0.5 kW are bought.
        costs(scenario, 2 * 10 + 0.5 * 100);
    }

    @Test
    void aBatteryThatMayNotChargeFromTheGridAvoidsEveryGrid() throws InputException {
        Scenario scenario = using(grid(1, "50 50"), "ElectricPowerUsage", "0 1")
                .with(
                        "<Grid id='second' maxSupplyPower='9'/>",
                        "<Grid id='second'><ElectricEnergyPrice>10 40</ElectricEnergyPrice></Grid>")
                .with(
                        "<Battery id='battery' maxElectricEnergyLevel='9' maxElectricChargingPower='2'"
                                + " maxElectricDischargingPower='2' mayChargeFromGrid='false'/>",
                        "<Battery id='battery' initialElectricEnergyLevel='0'/>");

        // The kWh is bought when it is used, for 40 ct, not stored for 10 ct.
        costs(scenario, 40);
    }

    @Test
    void anIdleStoreMayNotLeakBelowItsMinimum() throws InputException {
        // It keeps (1 - 0.75)^0.5 = half in each unit: 4, 2, 1 kWh.
        missesOnly(battery(0), battery(1.5), "minElectricEnergyLevel", 1.5 - 1);
    }

    private static Scenario battery(double minLevel) {
        return grid(0.5, "10 20")
                .with(
                        "<Battery id='it' minElectricEnergyLevel='" + minLevel + "' maxElectricEnergyLevel='9'"
                                + " electricLossPerHourFactor='0.75' maxElectricChargingPower='9' maxElectricDischargingPower='0'/>",
                        "<Battery id='it' initialElectricEnergyLevel='4'/>");
    }
}
