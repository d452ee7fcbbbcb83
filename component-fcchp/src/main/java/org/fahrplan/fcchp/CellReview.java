package org.fahrplan.fcchp;

import static org.fahrplan.api.component.Quantity.HOURS;
import static org.fahrplan.api.component.Quantity.NUMBER;
import static org.fahrplan.api.component.Quantity.POWER;

import java.util.List;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Review;
import org.fahrplan.api.component.Switching;

/** Finds fuel-cell parameters that contradict each other. */
final class CellReview {
    private CellReview() {}

    static void review(CellConfig cell, CellSituation now, Review review) {
        Switching.of(cell, now).review(review, cell.band());
        double efficiency = cell.thermalEfficiency + cell.electricEfficiency;
        if (efficiency >= 1 - 1e-12) {
            review.error(
                    cell,
                    "thermalEfficiency and electricEfficiency add up to " + review.format(efficiency, NUMBER)
                            + ", but must stay below 1.");
        }
        review.ordered(cell, "initThermalPower", cell.initThermalPower, "minThermalPower", cell.minThermalPower, POWER);
        review.ordered(
                cell, "minThermalPower", cell.minThermalPower, "startUpThermalPower", cell.startUpThermalPower, POWER);
        review.ordered(
                cell, "startUpThermalPower", cell.startUpThermalPower, "maxThermalPower", cell.maxThermalPower, POWER);
        review.ordered(
                cell, "initTimeInHours", cell.initTimeInHours, "startUpTimeInHours", cell.startUpTimeInHours, HOURS);
        reviewWarmUps(cell.warmUps, review);
        if (cell.maxRunTimeInHours != null) {
            reviewMaximumRun(cell, cell.maxRunTimeInHours, review);
        }
        if (now.isOnAtBegin && now.lastStartStopChangeInHours == null) {
            review.error(
                    now, "isOnAtBegin=\"true\" needs lastStartStopChangeInHours, which tells the phase that it is in.");
        }
        Double power = now.initialThermalPower;
        if (now.isOnAtBegin
                && power != null
                && (power < cell.minThermalPower - 1e-9 || power > cell.maxThermalPower + 1e-9)) {
            review.warning(
                    now,
                    "initialThermalPower (" + review.format(power, POWER) + ") lies outside minThermalPower and"
                            + " maxThermalPower. If it is in production, the gradient may force it to stop.");
        }
    }

    private static void reviewWarmUps(List<CellConfig.WarmUp> rows, Review review) {
        for (int i = 0; i < rows.size(); i++) {
            CellConfig.WarmUp row = rows.get(i);
            boolean last = i == rows.size() - 1;
            if (last != (row.upToOffTimeInHours == null)) {
                review.error(
                        row,
                        last
                                ? "the last WarmUp row must have no upToOffTimeInHours, so that it fits any pause."
                                : "every WarmUp row but the last needs upToOffTimeInHours.");
            }
            if (i == 0) {
                continue;
            }
            CellConfig.WarmUp before = rows.get(i - 1);
            if (row.upToOffTimeInHours != null
                    && before.upToOffTimeInHours != null
                    && row.upToOffTimeInHours <= before.upToOffTimeInHours) {
                review.error(row, "upToOffTimeInHours must rise from one WarmUp row to the next.");
            }
            review.ordered(
                    row,
                    "the previous WarmUp row's durationInHours",
                    before.durationInHours,
                    "this one's",
                    row.durationInHours,
                    HOURS);
        }
    }

    private static void reviewMaximumRun(CellConfig cell, double hours, Review review) {
        Horizon horizon = review.horizon();
        int startUp = horizon.ceil(cell.startUpTimeInHours);
        int shortest = cell.warmUps.get(0).units(horizon) + startUp;
        int longest = cell.warmUps.get(cell.warmUps.size() - 1).units(horizon) + startUp;
        String limit = "maxRunTimeInHours (" + review.format(hours, HOURS) + ")";
        String phases = " WarmUp's durationInHours and startUpTimeInHours (%s in whole units)";
        if (horizon.ceil(hours) < shortest) {
            review.error(
                    cell,
                    limit + " is shorter than the shortest"
                            + phases.formatted(review.format(shortest * horizon.hoursPerUnit(), HOURS))
                            + ", so no run could ever produce.");
        } else if (horizon.ceil(hours) <= longest) {
            review.warning(
                    cell,
                    limit + " leaves no production after the longest"
                            + phases.formatted(review.format(longest * horizon.hoursPerUnit(), HOURS))
                            + ", so it cannot run after a long pause.");
        }
    }
}
