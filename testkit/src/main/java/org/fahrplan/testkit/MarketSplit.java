package org.fahrplan.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.fahrplan.api.solver.Problem;

/** Problems after Cornuéjols and Dawande that are tiny, yet take any solver hours: split each row's weights in half. */
final class MarketSplit {
    private static final int ROWS = 7;
    private static final int ITEMS = 60;

    private MarketSplit() {}

    /** No solution is in reach. */
    static Problem exact() {
        return split(0);
    }

    /** Missing the half has a price, so solutions are easy, but no proof is in reach. */
    static Problem lenient() {
        return split(Draft.OPEN);
    }

    /** A poor solution of {@link #lenient}: no item is taken. */
    static List<Double> poorStart() {
        List<Double> values = new ArrayList<>(Collections.nCopies(ITEMS, 0.0));
        lenient().rows().forEach(row -> values.addAll(List.of(row.lower(), 0.0)));
        return values;
    }

    private static Problem split(double miss) {
        SplittableRandom random = new SplittableRandom(1);
        Draft draft = new Draft();
        for (int j = 0; j < ITEMS; j++) {
            draft.integer(0, 1, 0);
        }
        for (int i = 0; i < ROWS; i++) {
            double[] weights = random.ints(ITEMS, 1, 100).asDoubleStream().toArray();
            double half = Math.floor(Arrays.stream(weights).sum() / 2);
            double[] dense = Arrays.copyOf(weights, ITEMS + 2 * i + 2);
            dense[dense.length - 2] = 1;
            dense[dense.length - 1] = -1;
            draft.real(0, miss, 1).real(0, miss, 1).row(half, half, dense);
        }
        return draft.plus(5);
    }
}
