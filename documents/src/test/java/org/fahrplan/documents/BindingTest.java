package org.fahrplan.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fahrplan.api.component.Quantity.POWER;

import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.adapters.CollapsedStringAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.SubModel;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.building.bind.Binder;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.series.SeriesSource;
import org.fahrplan.building.series.SeriesSummary;
import org.fahrplan.building.state.State;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A definition meets another horizon, a state, or other bundles than it was read with. */
class BindingTest {
    private static final Catalogue BUNDLED = Catalogue.of(BundledComponents.ALL, Guard.DEFAULT);

    private static final Scenario HOME = Scenario.of(4, 1)
            .with(
                    "<Grid id='grid' maxSupplyPower='9'/>",
                    "<Grid id='grid'><ElectricEnergyPrice>10 20 30 40</ElectricEnergyPrice></Grid>")
            .with(
                    "<ShiftableLoad id='washer'><Step durationInHours='2' electricPower='1'/></ShiftableLoad>",
                    "<ShiftableLoad id='washer' startedAt='2025-01-14T23:30'/>");

    @TempDir
    Path folder;

    private Definition read(Scenario scenario, Catalogue catalogue) throws InputException {
        return DefinitionReader.read(scenario.write(folder), catalogue);
    }

    private BoundBuilding bind(Definition definition, Catalogue catalogue, Horizon horizon, State state)
            throws InputException {
        SeriesSource series = new SeriesService().open(folder, false, definition.units());
        return Binder.bind(definition, catalogue, horizon, series, state);
    }

    private BoundBuilding home(String start, int units, double hours, State state) throws InputException {
        return bind(
                read(HOME, BUNDLED),
                BUNDLED,
                new Horizon(units, hours, ZonedDateTime.parse(start + "Z"), false),
                state);
    }

    private static List<Double> prices(BoundBuilding building) {
        SeriesSummary prices = building.series().get(0);
        return List.of(prices.minimum(), prices.mean(), prices.maximum());
    }

    @Test
    void valuesWithoutStampsStayWhereTheSituationPutThem() throws InputException {
        assertThat(prices(home("2025-01-15T02:00", 2, 1, State.EMPTY))).containsExactly(30.0, 35.0, 40.0);
        assertThat(prices(home("2025-01-15T00:30", 2, 1, State.EMPTY))).containsExactly(15.0, 20.0, 25.0);
        assertThat(prices(home("2025-01-15T01:45", 2, 0.25, State.EMPTY))).containsExactly(20.0, 25.0, 30.0);
        assertThat(prices(home("2025-01-15T00:00", 2, 2, State.EMPTY))).containsExactly(15.0, 25.0, 35.0);
        assertThat(home("2025-01-15T00:00", 2, 1, State.EMPTY).warnings()).isEmpty();
    }

    @Test
    void aRoundedFiveMinutesCountAsFive() throws InputException {
        String prices = IntStream.range(0, 576).mapToObj(Integer::toString).collect(Collectors.joining(" "));
        Definition definition = read(
                Scenario.of(576, 0.083333)
                        .with(
                                "<Grid id='grid' maxSupplyPower='9'/>",
                                "<Grid id='grid'><ElectricEnergyPrice>" + prices + "</ElectricEnergyPrice></Grid>"),
                BUNDLED);
        Horizon stated = definition.situation().horizon();
        for (Horizon rest : List.of(
                stated.slice(432, 144),
                new Horizon(144, 0.083333, stated.start().plusHours(36), false))) {
            assertThat(prices(bind(definition, BUNDLED, rest, State.EMPTY))).containsExactly(432.0, 503.5, 575.0);
        }
    }

    @Test
    void aHorizonOutsideThoseValuesIsRefused() {
        assertThatThrownBy(() -> home("2025-01-14T23:45", 2, 1, State.EMPTY))
                .hasMessageContaining("begin at 00:00 on 2025-01-15, but the horizon begins at 23:45");
        assertThatThrownBy(() -> home("2025-01-15T02:30", 2, 1, State.EMPTY))
                .hasMessageContaining("has 4 values, but the horizon's 2 h need 3");
    }

    @Test
    void aTimeStampKeepsItsMoment() throws InputException {
        assertThat(home("2025-01-15T01:00", 3, 1, State.EMPTY).state().values("washer"))
                .containsEntry("startedAt", new Value.Moment(Instant.parse("2025-01-14T23:30:00Z")));
    }

    @Test
    void aStateIsCheckedAndReviewed() {
        Value later = new Value.Moment(Instant.parse("2025-01-15T03:00:00Z"));
        Map.of(
                        State.of("washer", Map.of("startedAt", later)),
                        "is after the situation's start",
                        State.of("washer", Map.of("startedAt", new Value.Flag(true))),
                        "startedAt takes another kind of value",
                        State.of("washer", Map.of("level", later)),
                        "ShiftableLoad \"washer\": has no state \"level\"",
                        State.of("grid", Map.of("peakPowerSoFar", new Value.Amount(-1))),
                        "must be at least 0",
                        State.of("dryer", Map.of("startedAt", later)),
                        "\"dryer\", which the building lacks")
                .forEach((state, message) -> assertThatThrownBy(() -> home("2025-01-15T00:00", 4, 1, state))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining(message));
    }

    static class Plain {}

    static class Sized {
        @XmlAttribute(required = true)
        @Param(quantity = POWER, doc = "Its size.")
        double size;
    }

    static final class Hooked extends Sized {
        @XmlAttribute
        @XmlJavaTypeAdapter(CollapsedStringAdapter.class)
        @Param(doc = "Its name.")
        String label = "";

        @XmlAttribute
        @Param(quantity = POWER, doc = "If absent, its size.")
        Double least;

        void afterUnmarshal(Unmarshaller unmarshaller, Object parent) {
            least = least == null ? size : least;
        }
    }

    private record Gadget<C>(Class<C> configuration) implements ComponentType<C, Plain> {
        Catalogue catalogue() {
            return Catalogue.of(List.of(this), Guard.DEFAULT);
        }

        @Override
        public Element<C, Plain> element() {
            return Element.of("Gadget", "Does nothing.", configuration, Plain.class);
        }

        @Override
        public void model(C config, Plain situation, SubModel model) {}

        @Override
        public void replay(C config, Plain situation, Replay replay) {}
    }

    private BoundBuilding gadget(String attributes, Catalogue readWith, Catalogue boundWith) throws InputException {
        Definition definition = read(Scenario.of(1, 1).with("<Gadget id='g' " + attributes + "/>", ""), readWith);
        return bind(definition, boundWith, definition.situation().horizon(), State.EMPTY);
    }

    @Test
    void otherBundlesThanItWasReadWithAreNamed() {
        Catalogue plain = new Gadget<>(Plain.class).catalogue();
        Catalogue sized = new Gadget<>(Sized.class).catalogue();
        String place = "configuration.xml:2: Gadget \"g\": ";
        assertThatThrownBy(() -> gadget("size='1'", sized, plain)).hasMessageStartingWith(place + "takes no size.");
        assertThatThrownBy(() -> gadget("", plain, sized)).hasMessageStartingWith(place + "needs size.");
        assertThatThrownBy(() -> gadget("", plain, BUNDLED)).hasMessageStartingWith(place + "no installed bundle");
    }

    static final class Brief {
        @XmlAttribute(required = true)
        @Param(doc = "A name that is close to id.")
        String pid = "";
    }

    @Test
    void aKnownAttributeIsNotTakenForAMisspeltOne() {
        assertThatThrownBy(() ->
                        read(Scenario.of(1, 1).with("<Gadget id='g'/>", ""), new Gadget<>(Brief.class).catalogue()))
                .hasMessageContaining("needs the attribute pid");
    }

    @Test
    void aTypesJaxbHooksAreCalled() throws InputException {
        Catalogue hooked = new Gadget<>(Hooked.class).catalogue();
        Hooked config = (Hooked) gadget("size='500' powerUnit='W' label='a   b'", hooked, hooked)
                .device("g")
                .config();
        assertThat(config.least).isEqualTo(0.5);
        assertThat(config.label).isEqualTo("a b");
    }
}
