package org.fahrplan.fcchp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fahrplan.testtools.Scenarios.FUEL;
import static org.fahrplan.testtools.Scenarios.house;

import java.util.List;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.testkit.ComponentContract;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testkit.Schedules;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

class FuelCellContractTest extends ComponentContract {
    private static final Scenario COLD_CELL =
            cell("30 10 190 190 -60 20 190 30", "", "lastStartStopChangeInHours='9' startCost='1'");

    private static final Scenario RESTARTED_CELL = cell(
            "-200 0 300 300 -200 -200 -200 -200",
            "maxRunTimeInHours='3'",
            "isOnAtBegin='true' lastStartStopChangeInHours='3' lastOffTimeInHours='1'");

    private final Workbench bench = Workbench.get();

    @Override
    protected List<ComponentType<?, ?>> components() {
        return List.of(new FuelCell());
    }

    @Override
    protected List<Scenario> scenarios() {
        return List.of(COLD_CELL, RESTARTED_CELL);
    }

    @Test
    void aCutFallsInMidWarmUp() throws InputException {
        Schedule schedule = bench.optimum(COLD_CELL);
        assertThat(Schedules.values(schedule, "cell", "electricInputPower"))
                .startsWith(new double[] {0.3, 0.3}, within(1e-6));
    }

    @Test
    void aCutFallsInOverlappingShutDowns() throws InputException {
        double[] draw = Schedules.values(bench.optimum(RESTARTED_CELL), "cell", "electricInputPower");
        // The stops at -4, 0 and 4 h each draw 0.1 kW for 7 h. The warm-ups at 1 and 7 h add 0.3 kW.
        assertThat(draw).containsExactly(new double[] {0.2, 0.5, 0.2, 0.1, 0.2, 0.2, 0.2, 0.4}, within(1e-6));
    }

    private static Scenario cell(String prices, String limits, String state) {
        String cell = """
                <FuelCellCHP id='cell' thermalEfficiency='0.5' electricEfficiency='0.38' minThermalPower='0.5'
                    maxThermalPower='1.5' maxThermalGradientPerHour='0.6' coldStartAfterHours='4'
                    warmUpElectricPower='0.3' initTimeInHours='0.1' initThermalPower='0.3' startUpTimeInHours='0.5'
                    startUpThermalPower='0.6' shutDownTimeInHours='7' shutDownElectricPower='0.1' %s>
                  <WarmUp upToOffTimeInHours='2' durationInHours='1'/><WarmUp durationInHours='2'/>
                </FuelCellCHP>""";
        return house(prices, "", "")
                .with(cell.formatted(limits), "<FuelCellCHP id='cell' " + state + ">" + FUEL + "</FuelCellCHP>");
    }
}
