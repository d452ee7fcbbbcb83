package org.fahrplan.cli.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/** Rows of text in aligned columns. */
public final class TextTable {
    private final Set<Integer> rightAligned;
    private final List<List<String>> rows = new ArrayList<>();

    public TextTable(Integer... rightAligned) {
        this.rightAligned = Set.of(rightAligned);
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public List<String> lines() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths.merge(column, width(row.get(column)), Math::max);
            }
        }
        return rows.stream().map(row -> line(row, widths)).toList();
    }

    private String line(List<String> row, Map<Integer, Integer> widths) {
        StringJoiner line = new StringJoiner("  ");
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths.getOrDefault(column, 0) - width(cell));
            line.add(rightAligned.contains(column) ? padding + cell : cell + padding);
        }
        return line.toString().stripTrailing();
    }

    private static int width(String text) {
        return text.codePoints().map(TextTable::width).sum();
    }

    private static int width(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        boolean kana = character >= 0x3040 && character <= 0x30ff;
        boolean hangul = character >= 0xac00 && character <= 0xd7a3;
        return kana || hangul || Character.isIdeographic(character) ? 2 : 1;
    }
}
