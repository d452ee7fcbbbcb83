package org.fahrplan.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Settings;
import org.fahrplan.api.solver.Solution;
import org.fahrplan.api.solver.Solver;

/** Solves with seeded random costs, to reach schedules that the model allows but no price would choose. */
record Corner(Solver solver, long seed) implements Solver {
    @Override
    public String name() {
        return "corner";
    }

    @Override
    public String description() {
        return solver.name() + " with random costs";
    }

    @Override
    public Solution solve(Problem problem, Settings settings, Monitor monitor) {
        Random random = new Random(seed);
        List<Problem.Column> columns = problem.columns().stream()
                .map(column -> {
                    boolean bounded = Double.isFinite(column.lower()) && Double.isFinite(column.upper());
                    double cost = bounded ? random.nextGaussian() : 0;
                    return new Problem.Column(column.name(), column.lower(), column.upper(), cost, column.integer());
                })
                .toList();
        Solution pushed = solver.solve(new Problem(columns, problem.rows(), 0), settings, Monitor.SILENT);
        if (!pushed.found()) {
            return pushed;
        }
        // With the decisions held, the true costs settle helpers that only a price keeps tight, such as a peak.
        List<Problem.Column> held = new ArrayList<>();
        for (int j = 0; j < columns.size(); j++) {
            Problem.Column column = problem.columns().get(j);
            double value = Math.rint(pushed.values().get(j));
            held.add(column.integer() ? new Problem.Column(column.name(), value, value, column.cost(), true) : column);
        }
        return solver.solve(new Problem(held, problem.rows(), problem.constant()), settings, monitor);
    }
}
