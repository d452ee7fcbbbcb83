package org.fahrplan.testkit;

import static org.fahrplan.testkit.Draft.OPEN;

import java.util.SplittableRandom;
import org.fahrplan.api.solver.Problem;

/**
 * A seeded small problem whose optimum is known by enumeration.
 *
 * @param optimum infinite if the problem is infeasible
 */
record Sample(Problem problem, double optimum) {
    private static final double SLACK = 1e-9;

    /** A few integers and one real under random rows. Once the integers are chosen, the real has an interval. */
    static Sample mixed(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Draft draft = new Draft();
        int integers = random.nextInt(2, 7);
        for (int j = 0; j < integers; j++) {
            int lower = random.nextInt(-2, 1);
            draft.integer(lower, lower + random.nextInt(4), random.nextInt(-90, 90) / 10.0);
        }
        draft.real(-2.5, 4.5, random.nextInt(-5, 6));
        for (int i = random.nextInt(1, 6); i > 0; i--) {
            double[] dense = random.ints(integers + 1, -4, 5).asDoubleStream().toArray();
            double side = random.nextInt(-8, 9) / 2.0;
            switch (random.nextInt(5)) {
                case 0 -> draft.row(side, side, dense);
                case 1 -> draft.row(side, side + 3, dense);
                case 2 -> draft.row(side - 3, OPEN, dense);
                default -> draft.row(-OPEN, side + 3, dense);
            }
        }
        Problem problem = draft.plus(random.nextInt(-20, 20));
        return new Sample(problem, enumerate(problem, new double[integers + 1], 0));
    }

    private static double enumerate(Problem problem, double[] values, int j) {
        Problem.Column column = problem.columns().get(j);
        if (column.integer()) {
            double best = OPEN;
            for (int value = (int) column.lower(); value <= column.upper(); value++) {
                values[j] = value;
                best = Math.min(best, enumerate(problem, values, j + 1));
            }
            return best;
        }
        double lower = column.lower();
        double upper = column.upper();
        for (Problem.Row row : problem.rows()) {
            values[j] = 0;
            double rest = row.activity(values);
            values[j] = 1;
            double slope = row.activity(values) - rest;
            if (slope != 0) {
                lower = Math.max(lower, ((slope > 0 ? row.lower() : row.upper()) - rest) / slope);
                upper = Math.min(upper, ((slope > 0 ? row.upper() : row.lower()) - rest) / slope);
            }
        }
        values[j] = column.cost() > 0 ? lower : upper;
        return problem.violation(values, SLACK).isEmpty() ? problem.objective(values) : OPEN;
    }

    /** An on/off heat pump with a minimum run of two units fills a lossy tank; a big-M row switches its supply. */
    static Sample heatPump(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int units = 14;
        double power = random.nextDouble(1.5, 2.5);
        double capacity = random.nextDouble(4, 12);
        double initial = random.nextDouble(1, 4);
        double kept = seed % 2 == 0 ? 1 : 0.99;
        double[] heat = random.doubles(units, 1.4, 2.2).toArray();
        double[] demand = random.doubles(units, 0.2, 1.6).toArray();
        double[] price = random.doubles(units, -1, 9).toArray();

        Draft draft = new Draft();
        for (int t = 0; t < units; t++) {
            int on = 4 * t;
            int level = on + 1;
            int bought = on + 2;
            int buying = on + 3;
            draft.integer(0, 1, 0).real(0, capacity, 0).real(0, OPEN, price[t]).integer(0, 1, 0);
            draft.row(0, 0, new int[] {bought, on}, 1, -power);
            draft.row(-OPEN, 0, new int[] {bought, buying}, 1, -1000);
            if (t == 0) {
                double left = kept * initial - demand[t];
                draft.row(left, left, new int[] {level, on}, 1, -heat[t]);
            } else {
                draft.row(-demand[t], -demand[t], new int[] {level, on, level - 4}, 1, -heat[t], -kept);
            }
            if (t >= 2) {
                draft.row(0, OPEN, new int[] {on, on - 4, on - 8}, 1, -1, 1);
            }
        }

        double best = OPEN;
        for (int plan = 0; plan < 1 << units; plan++) {
            double level = initial;
            double cost = 0;
            for (int t = 0; t < units && cost < OPEN; t++) {
                int on = (plan >> t) & 1;
                level = kept * level + on * heat[t] - demand[t];
                boolean tooShort = t >= 2 && ((plan >> (t - 2)) & 0b111) == 0b010;
                cost += tooShort || level < -SLACK || level > capacity + SLACK ? OPEN : on * power * price[t];
            }
            best = Math.min(best, cost);
        }
        return new Sample(draft.problem(), best);
    }
}
