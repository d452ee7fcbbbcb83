package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.live.Cabin.minute;
import static org.fahrplan.live.Cabin.value;
import static org.fahrplan.live.service.LiveStatus.State.OK;
import static org.fahrplan.live.service.LiveStatus.State.RELAXED;
import static org.fahrplan.live.service.LiveStatus.State.STALE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.component.Param;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.state.State;
import org.fahrplan.building.state.StateAttribute;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * 1.0.0 saved this state at minute 185, for a house in W, Wh and EUR, while five measurements waited for a plan. The costs
 * and levels are those that 1.0.0 itself goes on with.
 */
final class BinaryStateTest {
    private static final Path SAVED = Path.of("src/test/resources/saved-by-1.0.0");

    private Cabin cabin;

    @BeforeEach
    void open(@TempDir Path temporary) throws IOException {
        cabin = new Cabin(temporary);
        cabin.copy(SAVED.resolve("data"), "data");
    }

    @AfterEach
    void close() {
        cabin.close();
    }

    private LiveStatus restart(int minutes) throws Exception {
        cabin.copy(SAVED.resolve("watched"), "");
        cabin.at(minutes);
        cabin.start();
        return cabin.planned(minutes);
    }

    @Test
    void itsTextBecomesTypedValuesInStandardUnits() throws Exception {
        AdoptedPlan plan =
                BinaryStateReader.read(SAVED.resolve("data/live/state")).adopted();
        State state = plan.stateAt(minute(240));
        assertThat(((Value.Amount) state.values("car").get("initialElectricEnergyLevel")).amount())
                .isCloseTo(35.0734, within(1e-6));
        assertThat(state.values("fuelCell"))
                .containsEntry("isOnAtBegin", new Value.Flag(true))
                .containsEntry("maxStarts", new Value.Amount(1))
                .containsEntry("earlierStopsInHours", Value.of(List.of()));
        assertThat(state.values("boiler")).containsEntry("maxStarts", Value.of(List.of()));
        assertThat(plan.stateAt(minute(180)).values("dishwasher"))
                .containsEntry("startedAt", new Value.Moment(minute(120)));
    }

    @Test
    void meaningsAndKindsAreGuessedWhileTheDocumentsAreMissing() throws Exception {
        cabin.at(186);
        cabin.start();
        LiveStatus status = cabin.await(STALE, "configuration.xml");
        assertThat(status.components().get("tank").measurable())
                .containsExactly(new StateAttribute("initialThermalEnergyLevel", "level", "Wh", Param.Meaning.LEVEL));
        assertThat(status.components().get("boiler").measurable())
                .extracting(StateAttribute::meaning)
                .containsExactly(Param.Meaning.SWITCH, Param.Meaning.TIME_SINCE_SWITCH, Param.Meaning.ALLOWANCE);
        assertThat(status.setPoints().get("fuelCell").get("on").kind()).isEqualTo(DataSetKind.SWITCH);
        assertThat(status.setPoints().get("dishwasher").get("start").kind()).isEqualTo(DataSetKind.FLAG);
        assertThat(cabin.stateFile().resolveSibling("state")).exists();
    }

    @Test
    void theMeasurementsThatWaitedAreUsed() throws Exception {
        LiveStatus status = restart(186);
        assertThat(status.measurements()).hasSize(5).allMatch(Measurement::used);
        // By the measured times, the dishwasher has missed its second run.
        assertThat(status.state()).isEqualTo(RELAXED);
        assertThat(status.plan().warnings()).isEmpty();
        assertThat(status.plan().schedule().objective()).isCloseTo(3.7126948, within(1e-5));
        assertThat(value(status, "car", "electricEnergyLevel")).isCloseTo(33000, within(0.01));
        assertThat(cabin.stateFile().getParent().toFile().list()).containsExactly("state.json");

        cabin.stop();
        cabin.at(300);
        cabin.start();
        assertThat(cabin.planned(300).plan().schedule().objective()).isCloseTo(2.9253080, within(1e-5));
    }

    @Test
    void onceTheyAreStaleTheCarriedStateIsUsed() throws Exception {
        LiveStatus status = restart(240);
        assertThat(status.measurements()).hasSize(5).noneMatch(Measurement::used);
        assertThat(status.state()).isEqualTo(OK);
        assertThat(status.plan().warnings()).isEmpty();
        assertThat(status.plan().schedule().objective()).isCloseTo(2.5772692, within(1e-5));
        assertThat(value(status, "tank", "thermalEnergyLevel")).isCloseTo(1944.975, within(0.01));
    }
}
