package org.fahrplan.shiftable;

import static org.fahrplan.testbed.Expectations.NO_SCHEDULE;
import static org.fahrplan.testbed.Expectations.costsOnEverySolver;
import static org.fahrplan.testtools.Scenarios.grid;
import static org.fahrplan.testtools.Scenarios.minutes;
import static org.fahrplan.testtools.Scenarios.words;

import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded small programmes against an enumeration that shares no code with the component. */
class ProgrammeEnumerationTest {
    private static final int UNITS = 8;
    private static final double HOURS_PER_UNIT = 0.5;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aProgramme(int seed) throws InputException {
        Random random = new Random(seed);
        int[] prices = random.ints(UNITS, -10, 40).toArray();
        int first = 6 * (1 + random.nextInt(6));
        int length = first + 6 * (1 + random.nextInt(6));
        int[][] windows = new int[2][];
        StringBuilder runs = new StringBuilder();
        for (int r = 0; r < 2; r++) {
            int earliest = 10 * random.nextInt(20);
            windows[r] = new int[] {earliest, earliest + length + 30 + 10 * random.nextInt(12)};
            runs.append("<Run earliestStart='%s' latestEnd='%s'/>"
                    .formatted(minutes(windows[r][0]), minutes(windows[r][1])));
        }
        // Minute by minute; a run that is left to a later plan stands as one long after the horizon.
        IntToDoubleFunction cost = start -> IntStream.range(start, Math.min(30 * UNITS, start + length))
                .mapToDouble(minute -> (minute < start + first ? 2 : 0.5) * prices[minute / 30] / 60.0)
                .sum();
        IntFunction<int[]> starts = r -> windows[r][1] - length >= 30 * UNITS
                ? new int[] {1000 * (r + 1)}
                : IntStream.range(0, UNITS)
                        .map(t -> 30 * t)
                        .filter(start -> start >= windows[r][0] && start + length <= windows[r][1])
                        .toArray();
        double best = NO_SCHEDULE;
        for (int a : starts.apply(0)) {
            for (int b : starts.apply(1)) {
                best = Math.abs(a - b) >= length ? Math.min(best, cost.applyAsDouble(a) + cost.applyAsDouble(b)) : best;
            }
        }
        costsOnEverySolver(
                grid(HOURS_PER_UNIT, words(prices))
                        .with(
                                "<ShiftableLoad id='washer'><Step durationInHours='%s' electricPower='2'/><Step durationInHours='%s' electricPower='0.5'/></ShiftableLoad>"
                                        .formatted(first / 60.0, (length - first) / 60.0),
                                "<ShiftableLoad id='washer'>" + runs + "</ShiftableLoad>"),
                best);
    }
}
