package org.fahrplan.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Test;

/** The manual's picture of a run is the schedule of the fuel-cell example. */
class PhasePictureTest {
    @Test
    void showsTheExamplesSchedule() throws InputException, IOException {
        Workbench bench = Workbench.get();
        Path example = Repository.ROOT.resolve("examples/fuel-cell-house");
        Building building = bench.planner()
                .read(new Documents(example.resolve("configuration.xml"), example.resolve("situation.xml")));
        String picture = PhasePicture.of(
                Objects.requireNonNull(bench.plan(building, null).schedule()), "fuelCell");
        Path fresh = Files.writeString(Repository.ROOT.resolve("bnd-workspace/target/phases.svg"), picture);

        assertThat(picture).containsSubsequence(">cold warm-up<", ">start-up<", ">production<", ">shut-down<");
        assertThat(Repository.ROOT.resolve("docs/phases.svg"))
                .as("To redraw it, copy " + fresh)
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(picture);
    }
}
