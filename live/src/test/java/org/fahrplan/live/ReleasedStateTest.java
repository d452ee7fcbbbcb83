package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.ScheduleFiles;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Live operation goes on from the state that each release saved. */
class ReleasedStateTest {
    static List<Path> releases() throws IOException {
        try (Stream<Path> folders = Files.list(Repository.ROOT.resolve("releases"))) {
            return folders.filter(Files::isDirectory).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void keepsTheSavedScheduleInForceAndPlansOnFromIt(Path release, @TempDir Path temporary) throws Exception {
        Path watched = release.resolve("watched");
        try (Cabin cabin = new Cabin(temporary)) {

            Building building = cabin.service(Planner.class)
                    .read(new Documents(watched.resolve("configuration.xml"), watched.resolve("situation.xml")));
            Schedule saved = cabin.service(ScheduleFiles.class).read(watched.resolve("schedule.json"), building);
            int start = (int)
                    Duration.between(Cabin.MIDNIGHT, saved.horizon().start()).toMinutes();

            // While the documents are missing, all that is known comes from the saved state.
            cabin.copy(release.resolve("data"), "data");
            cabin.at(start + 60);
            cabin.start();
            LiveStatus alone = cabin.await(LiveStatus.State.STALE, "configuration.xml");
            assertThat(alone.plan().schedule().components()).isEqualTo(saved.components());
            assertThat(alone.measurements()).isNotEmpty();

            // The saved schedule began at a measured level. From the situation's level, the rest would be cheaper.
            cabin.copy(watched, "");
            LiveStatus.InForce next = cabin.planned(start + 60).plan();
            double spent = saved.dataSet("grid", "financialInput")
                    .orElseThrow()
                    .values()
                    .at(0);
            assertThat(next.schedule().objective()).isCloseTo(saved.objective() - spent, within(1e-6));
            assertThat(next.warnings()).isEmpty();
        }
    }
}
