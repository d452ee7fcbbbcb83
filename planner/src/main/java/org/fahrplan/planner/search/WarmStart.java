package org.fahrplan.planner.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.planner.solve.Problems;

/** What an earlier plan had decided for the time that is now planned again. */
public final class WarmStart {
    /** The rest of the earlier plan is shaped by its end, which has moved on. */
    private static final double TRUSTED = 0.75;

    private WarmStart() {}

    /**
     * The problem with each binary fixed that the earlier schedule has a data set for, as {@code on} for {@code
     * pump.on[3]}; empty if there is none.
     */
    public static Optional<Problem> apply(Schedule earlier, Horizon horizon, Problem problem, int[] columnUnits) {
        double hours =
                Duration.between(earlier.horizon().start(), horizon.start()).toMillis() / 3.6e6;
        int shift = (int) Math.round(hours / horizon.hoursPerUnit());
        double trusted = shift < 0 ? 0 : TRUSTED * (earlier.horizon().units() - shift);
        Map<String, Series> decided = new HashMap<>();
        earlier.components()
                .forEach((id, sets) -> sets.forEach((name, set) -> decided.put(id + "." + name, set.values())));
        List<Problem.Column> columns = new ArrayList<>(problem.columns());
        boolean any = false;
        for (int j = 0; j < columns.size(); j++) {
            Problem.Column column = columns.get(j);
            if (column.integer() && columnUnits[j] >= 0 && columnUnits[j] < trusted) {
                Series values =
                        decided.get(column.name().substring(0, column.name().lastIndexOf('[')));
                if (values != null) {
                    columns.set(j, Problems.fixed(column, values.at(shift + columnUnits[j]) > 0.5 ? 1 : 0));
                    any = true;
                }
            }
        }
        return any ? Optional.of(new Problem(columns, problem.rows(), problem.constant())) : Optional.empty();
    }
}
