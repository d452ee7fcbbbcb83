package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.hydrogen.Electrolyser;
import org.fahrplan.testkit.Schedules;
import org.junit.jupiter.api.Test;

/** The worked example, deployed as the jar that its build makes. */
class HydrogenTest extends OnAPlant {
    @Test
    void plansTheStationOnceTheJarIsThere() throws Exception {
        Documents station = Plant.documents("examples/hydrogen/building");
        plant.add("component-grid");
        plant.start();
        assertThatThrownBy(() -> plant.plan(station))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Electrolyser");

        Path jar = Path.of(Electrolyser.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        plant.write("hydrogen", Files.readAllBytes(jar));
        plant.awaitState("hydrogen", "active");

        Plan plan = plant.plan(station);
        assertThat(plan.warnings()).isEmpty();
        // The tank lacks 26 kWh, which take two hours at 20 kW, for 10 and 12 ct/kWh.
        assertThat(plan.schedule().objective()).isCloseTo(440, within(1e-4));
        assertThat(Schedules.values(plan.schedule(), "stack", "hydrogenOutputPower"))
                .containsExactly(new double[] {0, 0, 13, 13, 0, 0, 0, 0}, within(1e-6));
    }
}
