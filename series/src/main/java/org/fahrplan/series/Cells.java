package org.fahrplan.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The texts of one column with their lines, packed, since a file may have millions. */
final class Cells {
    private final StringBuilder text = new StringBuilder();
    private int[] ends = new int[4];
    private int[] lines = new int[4];
    private int size;

    void add(String cell, int line) {
        if (size == ends.length) {
            ends = Arrays.copyOf(ends, size + size / 2);
            lines = Arrays.copyOf(lines, ends.length);
        }
        text.append(cell, 0, Math.min(cell.length(), TextLimits.WORD + 1));
        lines[size] = line;
        ends[size++] = text.length();
    }

    /** Adds empty cells until there are so many. */
    void pad(int count, int line) {
        while (size < count) {
            add("", line);
        }
    }

    int size() {
        return size;
    }

    /** Empty past the end. */
    String get(int row) {
        return row < size ? text.substring(row == 0 ? 0 : ends[row - 1], ends[row]) : "";
    }

    int line(int row) {
        return lines[Math.min(row, Math.max(0, size - 1))];
    }

    Stream<String> stream() {
        return IntStream.range(0, size).mapToObj(this::get);
    }

    /** A cell without the spaces around it, with plain digits, brackets, spaces and minus signs. */
    static String clean(String cell) {
        if (cell.length() > TextLimits.LINE_LENGTH || cell.chars().allMatch(c -> c < 0x80)) {
            return cell.strip();
        }
        return java.text.Normalizer.normalize(cell.replace('\u00ba', '°'), java.text.Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2014', '-')
                .replace("\u200b", "")
                .strip();
    }
}
