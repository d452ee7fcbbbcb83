package org.fahrplan.export.model;

import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;

/**
 * A problem in the terms that all readers of MPS and LP files agree on. They differ on the objective's constant and on
 * ranges, so the constant is the cost of a last column that is fixed at 1, and a range is two rows.
 */
record PortableModel(List<Column> columns, List<Relation> relations) {
    static final String OBJECTIVE = "cost";
    private static final String CONSTANT = "constant";

    /** How a row relates to its limit, as each format spells it. */
    enum Sense {
        EQUAL("E", "="),
        AT_LEAST("G", ">="),
        AT_MOST("L", "<=");

        final String mps;
        final String lp;

        Sense(String mps, String lp) {
            this.mps = mps;
            this.lp = lp;
        }
    }

    /** A row with one limit, and at least one term. */
    record Relation(String name, Problem.Row terms, Sense sense, double limit) {}

    static PortableModel of(Problem problem) {
        PortableNames columnNames = new PortableNames();
        Column constant = new Column(columnNames.add(CONSTANT), 1, 1, problem.constant(), false);
        List<Column> columns = new ArrayList<>();
        for (Column column : problem.columns()) {
            columns.add(new Column(
                    columnNames.add(column.name()), column.least(), column.most(), column.cost(), column.integer()));
        }
        columns.add(constant);

        // An empty row, or an empty list of rows, is a syntax error to some readers.
        Problem.Row nothing = new Problem.Row("", 0, 0, new int[] {columns.size() - 1}, new double[] {0});
        PortableNames names = new PortableNames();
        names.add(OBJECTIVE);
        List<Relation> relations = new ArrayList<>();
        for (Problem.Row row : problem.rows()) {
            Problem.Row terms = row.size() == 0 ? nothing : row;
            if (row.lower() == row.upper()) {
                relations.add(new Relation(names.add(row.name()), terms, Sense.EQUAL, row.lower()));
                continue;
            }
            boolean range = Double.isFinite(row.lower()) && Double.isFinite(row.upper());
            if (Double.isFinite(row.lower())) {
                String name = names.add(row.name() + (range ? ".min" : ""));
                relations.add(new Relation(name, terms, Sense.AT_LEAST, row.lower()));
            }
            if (Double.isFinite(row.upper())) {
                String name = names.add(row.name() + (range ? ".max" : ""));
                relations.add(new Relation(name, terms, Sense.AT_MOST, row.upper()));
            }
        }
        if (relations.isEmpty()) {
            relations.add(new Relation("nothing", nothing, Sense.EQUAL, 0));
        }
        return new PortableModel(columns, relations);
    }

    /** Digits that read back as the same double. */
    static String number(double value) {
        String text = Double.toString(value + 0.0);
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }
}
