package org.fahrplan.series.table;

import java.util.List;
import java.util.Locale;
import org.fahrplan.series.input.Wording;
import org.fahrplan.series.values.Conversion;
import org.fahrplan.series.values.Readings;
import org.jspecify.annotations.Nullable;

/** The numbers in some rows of a column. */
final class CellReadings implements Readings {
    private final Table table;
    private final Cells cells;
    private final int[] rows;
    private final Numbers.Mark mark;
    private final boolean settled;
    private final boolean points;
    private final @Nullable String unit;
    private final List<Cells> unitColumns;

    /** {@code stated} is the element's decimal separator, and {@code unit} the one that all cells must have. */
    CellReadings(Sheet sheet, Sheet.Pick pick, int[] rows, Numbers.@Nullable Mark stated, @Nullable String unit) {
        this.table = pick.table();
        this.cells = pick.field().cells();
        this.rows = rows;
        this.unit = unit;
        this.unitColumns = table.fields().stream()
                .filter(field -> field.isCalled(StatedUnits.UNIT) && field.kind() == Field.Kind.TEXT)
                .map(Field::cells)
                .toList();
        Numbers.Evidence evidence = cells.evidence();
        if (evidence.isEmpty() && !sheet.points()) {
            evidence = table.values().stream()
                    .map(field -> field.cells().evidence())
                    .reduce(evidence, Numbers.Evidence::plus);
        }
        this.mark = stated == null ? evidence.likelier() : stated;
        this.settled = stated != null || evidence.isClear();
        this.points = sheet.points() && mark == Numbers.Mark.POINT;
    }

    @Override
    public int size() {
        return rows.length;
    }

    @Override
    public double at(int index) {
        return fault(index) == null ? mark.read(Numbers.withoutUnit(cells.get(rows[index]))) : Double.NaN;
    }

    @Override
    public String describe(int index) {
        String cell = cells.get(rows[index]);
        return "line " + cells.line(rows[index])
                + (cell.isEmpty() ? " has nothing there" : " has " + Wording.quote(cell));
    }

    @Override
    public @Nullable String fault(int index) {
        int row = rows[index];
        String cell = cells.get(row);
        if (table.fault(row) != null || Numbers.isMissing(cell)) {
            return table.fault(row);
        }
        String number = Numbers.withoutUnit(cell);
        if (!mark.fits(number)) {
            return Numbers.isNumber(number)
                    ? ", but the column is read with a decimal " + mark.name().toLowerCase(Locale.ROOT)
                            + ". Correct the value, or set decimalSeparator."
                    : ", which is no number.";
        }
        if (!settled && Numbers.isAmbiguous(number) && !(points && number.contains("."))) {
            return ", and nothing in the file tells whether that mark sets off decimals or thousands."
                    + " Set decimalSeparator to \".\" or \",\".";
        }
        String own =
                unitColumns.isEmpty() ? Numbers.unit(cell) : unitColumns.get(0).get(row);
        if (own != null && unit != null && Conversion.isKnown(own) && !Conversion.isSame(own, unit)) {
            return " in " + own + ", but the column is in " + unit + ".";
        }
        return null;
    }
}
