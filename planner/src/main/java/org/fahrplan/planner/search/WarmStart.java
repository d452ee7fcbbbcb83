package org.fahrplan.planner.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahrplan.api.assembly.Assembly;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.planner.solve.Problems;

/** What an earlier plan had decided for the time that is now planned again. */
public final class WarmStart {
    /** The rest of the earlier plan is shaped by its end, which has moved on. */
    private static final double TRUSTED = 0.75;

    private WarmStart() {}

    /** The problem with each binary fixed that is a data set of the earlier schedule; empty if there is none. */
    public static Optional<Problem> apply(Schedule earlier, Horizon horizon, Problem problem, Assembly assembly) {
        double hours =
                Duration.between(earlier.horizon().start(), horizon.start()).toMillis() / 3.6e6;
        int shift = (int) Math.round(hours / horizon.hoursPerUnit());
        double trusted = shift < 0
                ? 0
                : Math.min(horizon.units(), TRUSTED * (earlier.horizon().units() - shift));
        List<Problem.Column> columns = new ArrayList<>(problem.columns());
        assembly.binaries()
                .forEach((id, binaries) -> binaries.forEach(
                        (name, profile) -> earlier.dataSet(id, name).ifPresent(decided -> {
                            for (int t = 0; t < trusted; t++) {
                                if (profile.at(t).size() > 0) {
                                    int j = profile.at(t).column(0);
                                    columns.set(
                                            j,
                                            Problems.fixed(
                                                    columns.get(j),
                                                    decided.values().at(shift + t) > 0.5 ? 1 : 0));
                                }
                            }
                        })));
        return columns.equals(problem.columns())
                ? Optional.empty()
                : Optional.of(new Problem(columns, problem.rows(), problem.constant()));
    }
}
