package org.fahrplan.series.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fahrplan.series.input.TextLimits;
import org.jspecify.annotations.Nullable;

/** The texts of one column with their lines, packed, since a file may have millions. */
public final class Cells {
    private static final int SAMPLE = 100;

    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[4];
    private int[] lines = new int[4];
    private int size;
    private Numbers.@Nullable Evidence evidence;

    public void add(String cell, int line) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            lines = Arrays.copyOf(lines, ends.length);
        }
        text.append(cell, 0, Math.min(cell.length(), TextLimits.WORD + 1));
        lines[size] = line;
        ends[size++] = text.length();
    }

    /** Adds empty cells until there are so many. */
    public void pad(int count, int line) {
        while (size < count) {
            add("", line);
        }
    }

    public int size() {
        return size;
    }

    /** Empty past the end. */
    public String get(int row) {
        return row < size ? text.substring(row == 0 ? 0 : ends[row - 1], ends[row]) : "";
    }

    public int line(int row) {
        return lines[Math.min(row, Math.max(0, size - 1))];
    }

    /** Counted once, so ask only when all cells are there. */
    Numbers.Evidence evidence() {
        if (evidence == null) {
            evidence = Numbers.evidence(this);
        }
        return evidence;
    }

    /** Some cells that are not missing, from all over the column. */
    List<String> sample() {
        List<String> sample = new ArrayList<>();
        int stride = Math.max(1, size / SAMPLE);
        int row = 0;
        while (row < size) {
            String cell = get(row);
            boolean missing = Numbers.isMissing(cell);
            if (!missing) {
                sample.add(cell);
            }
            row += missing ? 1 : stride;
        }
        return sample;
    }

    Stream<String> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }
}
