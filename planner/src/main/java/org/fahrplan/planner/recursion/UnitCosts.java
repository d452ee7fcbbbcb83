package org.fahrplan.planner.recursion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fahrplan.api.solver.Problem;

/** What one time unit costs, by its binaries and by the flow φ into the stock. */
final class UnitCosts {
    private static final double TOLERANCE = 1e-9;

    /** A row over this unit's physical columns and its binaries. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and boxing would cost too much here.
    private record Dense(double[] physical, double[] switches, double lower, double upper) {
        double fixed(int bits) {
            double sum = 0;
            for (int k = 0; k < switches.length; k++) {
                sum += ((bits >> k) & 1) * switches[k];
            }
            return sum;
        }
    }

    private record Point(double flow, double cost) {}

    private final List<Dense> rows = new ArrayList<>();
    private final Dense flow;
    private final Dense cost;
    private final double[] lower;
    private final double[] upper;

    UnitCosts(Problem problem, Stage stage) throws Unsuited {
        for (Problem.Row row : stage.physicalRows) {
            rows.add(dense(stage, j -> Stage.coefficient(row, j), row.lower(), row.upper()));
        }
        flow = dense(stage, j -> Stage.coefficient(stage.link, j), 0, 0);
        cost = dense(stage, j -> problem.columns().get(j).cost(), 0, 0);
        lower = values(stage.physical, j -> problem.columns().get(j).lower());
        upper = values(stage.physical, j -> problem.columns().get(j).upper());
        for (double bound : lower) {
            if (!Double.isFinite(bound)) {
                throw new Unsuited("a column has no lower bound");
            }
        }
    }

    private static Dense dense(Stage stage, IntToDoubleFunction coefficient, double lower, double upper) {
        return new Dense(values(stage.physical, coefficient), values(stage.switches, coefficient), lower, upper);
    }

    private static double[] values(List<Integer> columns, IntToDoubleFunction value) {
        double[] values = new double[columns.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = value.applyAsDouble(columns.get(k));
        }
        return values;
    }

    /** The pieces of the convex cost with the binaries set so; none if that cannot be. */
    List<CostPiece> options(int bits) throws Unsuited {
        SmallLp lp = program(bits);
        List<CostPiece> options = new ArrayList<>();
        if (lp.feasible()) {
            Point left = best(lp, bits, 0, -1);
            Point right = best(lp, bits, 0, 1);
            if (right.flow - left.flow <= TOLERANCE) {
                Point only = best(lp, bits, 1, 0);
                options.add(new CostPiece(only.flow, only.flow, only.cost, 0, bits));
            } else {
                refine(lp, bits, left, right, options);
            }
        }
        return options;
    }

    /** Looks for a corner below the chord, as Eisner and Severance do. */
    private void refine(SmallLp lp, int bits, Point left, Point right, List<CostPiece> options) throws Unsuited {
        if (right.flow - left.flow <= TOLERANCE) {
            return;
        }
        double slope = (right.cost - left.cost) / (right.flow - left.flow);
        Point corner = best(lp, bits, 1, slope);
        if (corner.cost < left.cost + slope * (corner.flow - left.flow) - 100 * TOLERANCE) {
            refine(lp, bits, left, corner, options);
            refine(lp, bits, corner, right, options);
        } else {
            options.add(new CostPiece(left.flow, right.flow, left.cost, slope, bits));
        }
    }

    /** Minimises {@code weight × cost - reward × φ}. */
    private Point best(SmallLp lp, int bits, double weight, double reward) throws Unsuited {
        double[] objective = new double[lower.length];
        for (int j = 0; j < objective.length; j++) {
            objective[j] = weight * cost.physical[j] - reward * flow.physical[j];
        }
        double[] values = lp.minimise(objective);
        return new Point(
                SmallLp.dot(flow.physical, values) + flow.fixed(bits),
                SmallLp.dot(cost.physical, values) + cost.fixed(bits));
    }

    private SmallLp program(int bits) {
        List<SmallLp.Row> stated = new ArrayList<>();
        for (Dense row : rows) {
            double fixed = row.fixed(bits);
            if (Double.isFinite(row.upper)) {
                stated.add(new SmallLp.Row(row.physical, row.upper - fixed, row.lower == row.upper));
            }
            if (Double.isFinite(row.lower) && row.lower != row.upper) {
                double[] negated = row.physical.clone();
                Arrays.setAll(negated, j -> -negated[j]);
                stated.add(new SmallLp.Row(negated, fixed - row.lower, false));
            }
        }
        return new SmallLp(lower, upper, stated);
    }
}
