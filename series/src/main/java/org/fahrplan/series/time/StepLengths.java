package org.fahrplan.series.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.series.time.Timeline.Entry;
import org.fahrplan.series.time.Timeline.Marks;

/** Tells how long values last from the distances of their stamps, and so a change of step from a gap. */
public final class StepLengths {
    private static final int LONG_RUN = 12;

    private StepLengths() {}

    /** So many equal distances in a row. */
    private record Run(long distance, int count) {}

    /** Gives each entry that has no end its interval. An instant reaches as far as the next may be. */
    public static List<Entry> complete(List<Entry> sorted, Timeline.Request request) throws InputException {
        if (sorted.stream().allMatch(entry -> entry.to() > entry.from()) && request.marks() != Marks.INSTANT) {
            return sorted;
        }
        int sign = request.marks() == Marks.END ? -1 : 1;
        long[] stamps = sorted.stream()
                .mapToLong(entry -> sign * entry.from())
                .sorted()
                .distinct()
                .toArray();
        if (stamps.length < 2 && request.step() == 0) {
            throw new InputException(request.fileName()
                    + " has only one time, which does not tell how long a value lasts. Set hoursPerValue.");
        }
        long[] lengths = new long[stamps.length];
        if (request.step() > 0 || request.marks() == Marks.INSTANT) {
            Arrays.fill(lengths, request.step() > 0 ? request.step() : median(stamps));
        } else {
            lengths = lengths(stamps);
        }
        List<Entry> entries = new ArrayList<>();
        for (Entry entry : sorted) {
            long other = entry.from() + sign * lengths[Arrays.binarySearch(stamps, sign * entry.from())];
            entries.add(
                    entry.to() > entry.from() && request.marks() != Marks.INSTANT
                            ? entry
                            : new Entry(entry.index(), Math.min(entry.from(), other), Math.max(entry.from(), other)));
        }
        entries.sort(Comparator.comparingLong(Entry::from));
        return entries;
    }

    private static long median(long[] stamps) {
        long[] distances = IntStream.range(1, stamps.length)
                .mapToLong(i -> stamps[i] - stamps[i - 1])
                .sorted()
                .toArray();
        return distances[(distances.length - 1) / 2];
    }

    private static long[] lengths(long[] stamps) {
        List<Run> runs = runs(stamps);
        long[] steps = steps(runs);
        long[] next = new long[runs.size() + 1];
        next[runs.size()] = Long.MAX_VALUE;
        for (int r = runs.size() - 1; r >= 0; r--) {
            next[r] = steps[r] > 0 ? steps[r] : next[r + 1];
        }
        long[] lengths = new long[stamps.length];
        long step = next[0];
        int i = 0;
        for (int r = 0; r < runs.size(); r++) {
            step = steps[r] > 0 ? steps[r] : step;
            for (int k = 0; k < runs.get(r).count; k++) {
                long distance = stamps[i + 1] - stamps[i];
                long usual = distance > step ? step : Math.min(step, next[r]);
                lengths[i++] = same(distance, usual) ? distance : Math.min(distance, usual);
            }
        }
        lengths[i] = step;
        return lengths;
    }

    private static List<Run> runs(long[] stamps) {
        List<Run> runs = new ArrayList<>();
        int first = 0;
        for (int i = 1; i < stamps.length; i++) {
            long distance = stamps[first + 1] - stamps[first];
            if (i + 1 == stamps.length || !same(distance, stamps[i + 1] - stamps[i])) {
                runs.add(new Run(distance, i - first));
                first = i;
            }
        }
        return runs;
    }

    /**
     * Each run's distance if it is a step, and 0 if it is gaps. A longer distance is a step only if it keeps coming,
     * and between finer steps only if it keeps coming for a day.
     */
    private static long[] steps(List<Run> runs) {
        long least = runs.stream().mapToLong(Run::distance).min().orElseThrow();
        boolean repeated = runs.stream().anyMatch(run -> run.count > 2);
        long[] steps = runs.stream()
                .mapToLong(run -> run.count > 1 || (!repeated && run.distance == least) ? run.distance : 0)
                .toArray();
        long[] finestAfter = new long[steps.length + 1];
        finestAfter[steps.length] = Long.MAX_VALUE;
        for (int r = steps.length - 1; r >= 0; r--) {
            finestAfter[r] = steps[r] > 0 ? Math.min(steps[r], finestAfter[r + 1]) : finestAfter[r + 1];
        }
        long finestBefore = Long.MAX_VALUE;
        for (int r = 0; r < steps.length; r++) {
            Run run = runs.get(r);
            boolean before = finestBefore < run.distance && !same(finestBefore, run.distance);
            boolean after = finestAfter[r + 1] < run.distance && !same(finestAfter[r + 1], run.distance);
            boolean lasting = (before && after)
                    ? (run.count >= LONG_RUN && run.count * run.distance >= Stamp.DAY - Stamp.HOUR)
                    : (run.count > 2 || run.distance == Stamp.HOUR);
            if ((before || after) && !lasting) {
                steps[r] = 0;
            }
            finestBefore = steps[r] > 0 ? Math.min(finestBefore, steps[r]) : finestBefore;
        }
        return steps;
    }

    /** Loggers jitter, days have 23 to 25 hours, and months 28 to 31 days. */
    static boolean same(long one, long other) {
        long less = Math.min(one, other);
        return Math.max(one, other) - less <= (less >= Stamp.DAY - Stamp.HOUR ? less / 8 : less / 50);
    }
}
