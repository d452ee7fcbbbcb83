package org.fahrplan.export.model;

import static org.fahrplan.export.model.PortableModel.OBJECTIVE;
import static org.fahrplan.export.model.PortableModel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;
import org.fahrplan.export.model.PortableModel.Relation;

/** A model in free MPS. */
record MpsWriter(PortableModel model, Writer out) {

    private record Entry(String row, double coefficient) {}

    void write() throws IOException {
        // Without the word FREE, Cbc guesses the layout line by line.
        out.write("NAME fahrplan FREE\nROWS\n");
        line("N", OBJECTIVE);
        for (Relation relation : model.relations()) {
            line(relation.sense().mps, relation.name());
        }
        out.write("COLUMNS\n");
        columns();
        out.write("RHS\n");
        for (Relation relation : model.relations()) {
            if (relation.limit() != 0) {
                line("limit", relation.name(), number(relation.limit()));
            }
        }
        out.write("BOUNDS\n");
        for (Column column : model.columns()) {
            bounds(column);
        }
        out.write("ENDATA\n");
    }

    // The last column is continuous, so it closes the last marker.
    private void columns() throws IOException {
        List<List<Entry>> entries = transposed();
        boolean integer = false;
        for (int j = 0; j < entries.size(); j++) {
            Column column = model.columns().get(j);
            if (column.integer() != integer) {
                integer = column.integer();
                line("MARKER", "'MARKER'", integer ? "'INTORG'" : "'INTEND'");
            }
            if (column.cost() != 0 || entries.get(j).isEmpty()) {
                line(column.name(), OBJECTIVE, number(column.cost()));
            }
            for (Entry entry : entries.get(j)) {
                line(column.name(), entry.row(), number(entry.coefficient()));
            }
        }
    }

    private List<List<Entry>> transposed() {
        List<List<Entry>> entries = new ArrayList<>();
        model.columns().forEach(column -> entries.add(new ArrayList<>()));
        for (Relation relation : model.relations()) {
            Problem.Row terms = relation.terms();
            for (int k = 0; k < terms.size(); k++) {
                entries.get(terms.column(k)).add(new Entry(relation.name(), terms.coefficient(k)));
            }
        }
        return entries;
    }

    // Both bounds are always stated, since readers differ on the defaults of an integer.
    private void bounds(Column column) throws IOException {
        if (column.lower() == column.upper()) {
            bound("FX", "FR", column, column.lower());
        } else if (Double.isInfinite(column.lower()) && Double.isInfinite(column.upper())) {
            line("FR", "bound", column.name());
        } else {
            bound("LO", "MI", column, column.lower());
            bound("UP", "PL", column, column.upper());
        }
    }

    private void bound(String finite, String infinite, Column column, double value) throws IOException {
        if (Double.isFinite(value)) {
            line(finite, "bound", column.name(), number(value));
        } else {
            line(infinite, "bound", column.name());
        }
    }

    private void line(String... fields) throws IOException {
        out.write(" " + String.join(" ", fields) + "\n");
    }
}
