package org.fahrplan.operation.compare;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.api.component.Role;
import org.fahrplan.api.component.Series;

/**
 * The electric side of conventional control. Batteries store surplus and cover deficits, the grid does the rest, and
 * sources are curtailed only by what it cannot take.
 */
final class Electricity {
    private final List<Stock> batteries;
    private final Series deficit;
    private final Series curtailable;
    private final Series supply;
    private final Series feedIn;

    /**
     * One unit's balance.
     *
     * @param grid positive when it supplies
     * @param curtailed the share of what the sources could give up
     */
    record Balance(List<Step.Flow> batteries, double grid, double curtailed) {}

    Electricity(Layout layout) {
        batteries = layout.batteries();
        Series load = Member.sum(
                layout.demands(),
                demand -> demand.carrier().equals(Carrier.ELECTRICITY) ? demand.least() : Series.ZERO);
        deficit = load.minus(Member.sum(layout.sources(), Role.Source::most));
        curtailable = Member.sum(layout.sources(), source -> source.most().minus(source.least()));
        supply = Member.sum(layout.grids(), Role.Connection::supply);
        feedIn = Member.sum(layout.grids(), Role.Connection::feedIn);
    }

    /** The most that the heaters may draw. */
    double mostDraw(int t, Balance before) {
        double most = supply.at(t) - deficit.at(t);
        for (int i = 0; i < batteries.size(); i++) {
            most -= batteries.get(i).least(before.batteries.get(i).level());
        }
        return most;
    }

    /** The least that they must draw; negative where they may give. */
    double leastDraw(int t, Balance before) {
        double least = -feedIn.at(t) - curtailable.at(t) - deficit.at(t);
        for (int i = 0; i < batteries.size(); i++) {
            least -= batteries.get(i).most(before.batteries.get(i).level());
        }
        return least;
    }

    /** The balance with a draw that lies between those two. */
    Balance settle(int t, Balance before, double draw) {
        double missing = deficit.at(t) + draw;
        // What a battery must take to stay at its minimum comes first.
        double[] forced = new double[batteries.size()];
        for (int i = 0; i < forced.length; i++) {
            forced[i] =
                    Math.max(0, batteries.get(i).least(before.batteries.get(i).level()));
            missing += forced[i];
        }
        List<Step.Flow> flows = new ArrayList<>();
        for (int i = 0; i < forced.length; i++) {
            Stock battery = batteries.get(i);
            double level = before.batteries.get(i).level();
            double power = Math.min(battery.most(level), Math.max(battery.least(level), forced[i] - missing));
            missing += power - forced[i];
            flows.add(new Step.Flow(power, battery.after(level, power)));
        }
        double grid = Math.max(missing, -feedIn.at(t));
        return new Balance(List.copyOf(flows), grid, curtailable.at(t) > 0 ? (grid - missing) / curtailable.at(t) : 0);
    }
}
