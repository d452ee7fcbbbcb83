package org.fahrplan.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.live.Cabin.minute;
import static org.fahrplan.live.Cabin.value;
import static org.fahrplan.live.service.LiveStatus.State.OK;
import static org.fahrplan.live.service.LiveStatus.State.RELAXED;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fahrplan.building.form.DataSetKind;
import org.fahrplan.live.service.LiveStatus;
import org.fahrplan.live.service.Measurement;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A vendor's store and switch are treated as ours are. The house needs 3 kW of heat. */
final class VendorStateTest {
    @Nested
    final class UnderNamesOfItsOwn extends Cases {
        UnderNamesOfItsOwn() {
            super(new Stove.Declared(), "burning", "matches");
        }
    }

    @Nested
    final class UndeclaredUnderTheReleasedNames extends Cases {
        UndeclaredUnderTheReleasedNames() {
            super(new Stove.Undeclared(), "isOnAtBegin", "maxStarts");
        }
    }

    abstract static class Cases {
        private final Stove<?> stove;
        private final String on;
        private final String allowance;
        private Workbench.Installed installed;
        private Cabin cabin;

        Cases(Stove<?> stove, String on, String allowance) {
            this.stove = stove;
            this.on = on;
            this.allowance = allowance;
        }

        @BeforeEach
        void lightTheStove(@TempDir Path temporary) throws Exception {
            installed = Workbench.get().install(stove);
            cabin = new Cabin(temporary);
            assertThat(value(cabin.begin(house(0, 4)), "stove", stove.startDataSet))
                    .isEqualTo(1);
        }

        @AfterEach
        void close() {
            cabin.close();
            installed.close();
        }

        /** The tank is empty, and the stove may be lit once. */
        private Scenario house(int hour, int units) {
            return Scenario.of(units, 1)
                    .from(minute(60 * hour).toString(), "")
                    .with("<Usage id='usage'/>", "<Usage id='usage'><MinHeatingPowerUsage value='3'/></Usage>")
                    .with(
                            "<HeatBuffer id='tank' maxThermalEnergyLevel='30' maxThermalChargingPower='6'"
                                    + " maxThermalDischargingPower='6'/>",
                            "<HeatBuffer id='tank' initialThermalEnergyLevel='0'/>")
                    .with("<Stove id='stove'/>", "<Stove id='stove' " + allowance + "='1'/>");
        }

        @Test
        void isMeasuredAsLevelAndOn() throws Exception {
            assertThat(value(cabin.measured("stove", "level", "8"), "stove", stove.names.level()))
                    .isCloseTo(4, within(1e-6));
            assertThat(cabin.measured("stove", "on", "on").measurements())
                    .extracting(Measurement::attribute)
                    .containsExactly(stove.names.initialLevel(), on);
            assertThat(value(cabin.advance(60), "stove", stove.names.level())).isCloseTo(2, within(1e-6));
        }

        @Test
        void aStartInThisUnitIsNotTakenBackUnlessItDidNotHappen() throws Exception {
            assertThat(value(cabin.measured("tank", "level", "12"), "stove", stove.onDataSet))
                    .isEqualTo(1);
            assertThat(value(cabin.measured("stove", "on", "off"), "stove", stove.onDataSet))
                    .isZero();
        }

        @Test
        void theAllowanceIsUsedUpWithinASituation() throws Exception {
            cabin.advance(60);
            assertThat(cabin.measured("stove", "on", "off").state()).isEqualTo(RELAXED);
        }

        @Test
        void aNewSituationBringsItsOwnAllowance() throws Exception {
            cabin.advance(60);
            cabin.write(house(-1, 6));
            cabin.await(status -> status.plan().until().equals(minute(300)));
            assertThat(cabin.measured("stove", "on", "off").state()).isEqualTo(OK);
        }

        @Test
        void itsSetPointsHaveTheirKinds() {
            Map<String, LiveStatus.SetPoint> points =
                    cabin.live().status().setPoints().get("stove");
            assertThat(List.of(stove.onDataSet, stove.startDataSet, stove.names.level(), "financialInput"))
                    .map(name -> points.get(name).kind())
                    .containsExactly(DataSetKind.SWITCH, DataSetKind.FLAG, DataSetKind.NUMBER, DataSetKind.MONEY);
        }
    }
}
