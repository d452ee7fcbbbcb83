package org.fahrplan.service;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.testkit.Scenario;

/** A load of 1.5 kW on a grid, for four hours from this one. */
final class Hut {
    private Hut() {}

    static Documents write(Path folder, String loadId, double gridPower) {
        String usage = "<Usage id='" + loadId.replace("<", "&lt;") + "'";
        return Scenario.of(4, 1)
                .from(Instant.now().truncatedTo(ChronoUnit.HOURS).toString(), "")
                .with(usage + "/>", usage + "><ElectricPowerUsage value='1.5'/></Usage>")
                .with(
                        "<Grid id='grid' maxSupplyPower='" + gridPower + "'/>",
                        "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>")
                .write(folder);
    }
}
