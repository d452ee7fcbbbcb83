package org.fahrplan.fcchp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Parameters of a fuel cell that contradict each other get an error that names them. */
class FuelCellInputTest {
    private static final String CONFIGURATION = """
            <FuelCellCHP id='cell' thermalEfficiency='0.5' electricEfficiency='0.4' minThermalPower='1'
                maxThermalPower='3' maxThermalGradientPerHour='1' coldStartAfterHours='8' initTimeInHours='0.5'
                initThermalPower='0.5' startUpTimeInHours='1' startUpThermalPower='2' minRunTimeInHours='0'
                maxRunTimeInHours='12'>
              <WarmUp upToOffTimeInHours='2' durationInHours='1'/>
              <WarmUp upToOffTimeInHours='6' durationInHours='2'/>
              <WarmUp durationInHours='3'/>
            </FuelCellCHP>""";
    private static final String SITUATION = """
            <FuelCellCHP id='cell' isOnAtBegin='true' lastStartStopChangeInHours='5' initialThermalPower='2.5'>
              <PrimaryEnergyPrice value='10'/>
            </FuelCellCHP>""";

    private static Building read(String old, String changed) throws InputException {
        return Workbench.get()
                .read(Scenario.of(4, 1)
                        .with(CONFIGURATION.replace(old, changed), SITUATION.replace(old, changed))
                        .with("<HeatDump id='dump' maxThermalPower='9'/>", "")
                        .with(
                                "<Grid id='grid' maxSupplyPower='9' maxFeedInPower='9'/>",
                                "<Grid id='grid'><ElectricEnergyPrice value='30'/></Grid>"));
    }

    @Test
    void theUnchangedCellIsAccepted() throws InputException {
        assertThat(read("", "").warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            electricEfficiency='0.4'       | electricEfficiency='0.5' | thermalEfficiency electricEfficiency
            initThermalPower='0.5'         | initThermalPower='1.5'   | initThermalPower minThermalPower
            startUpThermalPower='2'        | startUpThermalPower='.8' | minThermalPower startUpThermalPower
            startUpThermalPower='2'        | startUpThermalPower='4'  | startUpThermalPower maxThermalPower
            initTimeInHours='0.5'          | initTimeInHours='2'      | initTimeInHours startUpTimeInHours
            maxRunTimeInHours='12'         | maxRunTimeInHours='1'    | maxRunTimeInHours startUpTimeInHours
            minRunTimeInHours='0'          | minRunTimeInHours='13'   | minRunTimeInHours maxRunTimeInHours
            durationInHours='3'            | durationInHours='1'      | durationInHours
            upToOffTimeInHours='6'         | upToOffTimeInHours='1'   | upToOffTimeInHours
            upToOffTimeInHours='6'         | ""                       | upToOffTimeInHours
            durationInHours='3'            | durationInHours='3' upToOffTimeInHours='9' | upToOffTimeInHours
            lastStartStopChangeInHours='5' | ""                       | isOnAtBegin lastStartStopChangeInHours
            """)
    void aContradictionIsNamed(String old, String changed, String names) {
        assertThatThrownBy(() -> read(old, changed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("\"cell\"")
                .hasMessageContainingAll(names.split(" ", -1));
    }
}
