package org.fahrplan.ojalgo;

/** Learns how much branching on each column raises the bound, and picks the column that promises most. */
final class PseudoCosts {
    private static final double SMALL = 1e-6;

    /** By direction, then column; the last entry sums up all columns. */
    private final double[][] gains;

    private final int[][] counts;
    private final int all;

    PseudoCosts(int columns) {
        all = columns;
        gains = new double[2][columns + 1];
        counts = new int[2][columns + 1];
    }

    /** Notes the gain from moving a column by this step, which is negative for a step down. */
    void observe(int column, double step, double gain) {
        int direction = step > 0 ? 1 : 0;
        for (int entry : new int[] {column, all}) {
            gains[direction][entry] += Math.max(0, gain) / Math.max(Math.abs(step), 0.01);
            counts[direction][entry]++;
        }
    }

    /** The best of the candidates that are further than the tolerance from a whole number, or -1. */
    int choose(int[] candidates, double[] values, double tolerance) {
        int chosen = -1;
        double most = -1;
        for (int j : candidates) {
            double down = values[j] - Math.floor(values[j]);
            if (Math.min(down, 1 - down) > tolerance) {
                double score = (SMALL + mean(0, j)) * down * (SMALL + mean(1, j)) * (1 - down);
                if (score > most) {
                    most = score;
                    chosen = j;
                }
            }
        }
        return chosen;
    }

    private double mean(int direction, int column) {
        int entry = counts[direction][column] > 0 ? column : all;
        return gains[direction][entry] / Math.max(1, counts[direction][entry]);
    }
}
