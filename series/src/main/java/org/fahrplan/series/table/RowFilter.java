package org.fahrplan.series.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which rows of a table make up a series, where it lists several below each other.
 *
 * @param field the column that tells them apart; null for all rows
 * @param label what that column holds in the chosen rows
 */
record RowFilter(@Nullable Field field, String label) {
    static final RowFilter ALL = new RowFilter(null, "");

    /** The column that numbers the auctions of a day. The first is the coupled one. */
    static final Pattern SEQUENCE = Pattern.compile("sequence");

    private static final Pattern LATER_AUCTION = Pattern.compile("(?i)(?:sequence\\s*)*[2-9]");
    private static final int MOST_LABELS = 50;

    /** The choices that a table's text columns offer. */
    static List<RowFilter> choices(Table table) {
        List<RowFilter> choices = new ArrayList<>();
        for (Field field : table.fields()) {
            if (field.kind() == Field.Kind.TEXT) {
                List<String> labels = field.cells().stream()
                        .filter(cell -> !cell.isEmpty())
                        .distinct()
                        .limit(MOST_LABELS + 1)
                        .toList();
                if (labels.size() > 1 && labels.size() <= MOST_LABELS) {
                    labels.forEach(label -> choices.add(new RowFilter(field, label)));
                }
            }
        }
        return choices;
    }

    int[] in(Table table) {
        Field labels = field;
        int[] rows = IntStream.range(0, table.rows())
                .filter(row -> labels == null || labels.cells().get(row).equals(label))
                .toArray();
        for (Field auction : table.fields()) {
            if (auction.isCalled(SEQUENCE) && table.time() != null && !auction.isCounter()) {
                int[] first = Arrays.stream(rows)
                        .filter(row ->
                                !LATER_AUCTION.matcher(auction.cells().get(row)).matches())
                        .toArray();
                return first.length > 0 ? first : rows;
            }
        }
        return rows;
    }
}
