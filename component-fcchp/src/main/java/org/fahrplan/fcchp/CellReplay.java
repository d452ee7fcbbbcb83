package org.fahrplan.fcchp;

import static org.fahrplan.api.component.Carrier.ELECTRICITY;
import static org.fahrplan.api.component.Carrier.heat;
import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.POWER;

import org.fahrplan.api.component.Fuel;
import org.fahrplan.api.component.Replay;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.component.Switching;

/** Steps a {@link CellMachine} through a schedule. It uses nothing of the model. */
final class CellReplay {
    private CellReplay() {}

    static void replay(CellConfig cell, CellSituation now, Replay replay) {
        int units = replay.horizon().units();
        double hours = replay.horizon().hoursPerUnit();
        Series on = Switching.of(cell, now).replay(replay);
        Series output = replay.output(heat(cell.circuit));
        double[] phases = new double[units];
        double[] drawn = new double[units];
        double[] fuel = new double[units];
        double[] wear = new double[units];

        CellMachine machine = new CellMachine(cell, now, replay.horizon());
        Double reference = machine.phase() == Phase.PRODUCTION
                ? now.initialThermalPower
                : Double.valueOf(cell.startUpThermalPower);
        for (int t = 0; t < units; t++) {
            if (on.at(t) == 0) {
                replay.atMost("no stop before production", t, machine.unitsUntilProduced() * hours, 0, HOURS);
            }
            machine.step(on.at(t) > 0);
            Phase phase = machine.phase();
            double power = output.at(t);
            drawn[t] = machine.shutDownPower();
            switch (phase) {
                case OFF -> {
                    replay.equal("no power while off", t, power, 0, POWER);
                    drawn[t] += cell.standByElectricPower;
                }
                case WARM_UP, COLD_WARM_UP -> {
                    replay.equal("no power while warming up", t, power, 0, POWER);
                    replay.heldBy("warming up, and producing in", t, machine.unitsUntilProduced() * hours, HOURS);
                    int cold = phase == Phase.COLD_WARM_UP ? 1 : 0;
                    drawn[t] += cell.warmUpElectricPower + cold * cell.coldStartElectricPower;
                    fuel[t] = cell.warmUpPrimaryPower + cold * cell.coldStartPrimaryPower;
                    wear[t] = now.warmUpCostPerHour + cold * now.coldStartCostPerHour;
                }
                case START_UP -> {
                    replay.equal("start-up curve", t, power, machine.startUpPower(), POWER);
                    replay.heldBy("starting up, at", t, power, POWER);
                }
                case PRODUCTION -> {
                    replay.atLeast("minThermalPower", t, power, cell.minThermalPower, POWER);
                    replay.atMost("maxThermalPower", t, power, cell.maxThermalPower, POWER);
                    if (reference != null) {
                        double step = cell.maxThermalGradientPerHour * hours;
                        replay.atMost("maxThermalGradientPerHour", t, Math.abs(power - reference), step, POWER);
                    }
                    wear[t] = now.productionCostPerHour;
                }
            }
            reference = phase == Phase.PRODUCTION ? power : cell.startUpThermalPower;
            phases[t] = phase.code();
        }
        replay.gives(heat(cell.circuit), output);
        replay.gives(ELECTRICITY, output.times(cell.electricEfficiency / cell.thermalEfficiency));
        replay.takes(ELECTRICITY, Series.of(drawn));
        Fuel.of(cell, now).burn(replay, output.times(1 / cell.thermalEfficiency).plus(Series.of(fuel)));
        replay.pays("phase wear", Series.of(wear).times(hours));
        replay.reports(Phase.DATA_SET, NUMBER, Series.of(phases));
        replay.labels(Phase.DATA_SET, Phase.LABELS);
    }
}
