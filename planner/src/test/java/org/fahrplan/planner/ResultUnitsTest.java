package org.fahrplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.Scenario;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultUnitsTest {
    private static final String PRICED = "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>";

    @Test
    void resultsAreInTheUnitsOfTheConfigurationsRoot(@TempDir Path folder) throws IOException, InputException {
        Documents documents = Scenario.of(2, 1)
                .with("<Grid id='grid' maxSupplyPower='10' powerUnit='kW'/>", PRICED)
                .with("<Usage id='house'/>", "<Usage id='house'><ElectricPowerUsage value='500' add='1500'/></Usage>")
                .write(folder);
        Path configuration = documents.configuration();
        Files.writeString(
                configuration,
                Files.readString(configuration).replace("id='test'", "id='test' powerUnit='W' priceUnit='EUR'"));
        Schedule schedule = ScenarioPlans.plan(ScenarioPlans.read(documents), ScenarioPlans.EXACT)
                .schedule();
        assertThat(schedule.objective()).isCloseTo(1.2, within(1e-9));
        assertThat(schedule.dataSet("grid", "electricOutputPower"))
                .contains(new Schedule.DataSet("W", Series.of(2000, 2000)));
    }
}
