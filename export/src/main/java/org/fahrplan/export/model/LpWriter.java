package org.fahrplan.export.model;

import static org.fahrplan.export.model.PortableModel.OBJECTIVE;
import static org.fahrplan.export.model.PortableModel.number;

import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;
import org.fahrplan.export.model.PortableModel.Relation;

/** A model in the LP format of CPLEX. */
final class LpWriter {
    private static final int WIDTH = 120;

    private final PortableModel model;
    private final Writer out;
    private int width;

    LpWriter(PortableModel model, Writer out) {
        this.model = model;
        this.out = out;
    }

    void write() throws IOException {
        out.write("Minimize\n");
        objective();
        out.write("Subject To\n");
        for (Relation relation : model.relations()) {
            word(relation.name() + ":");
            Problem.Row terms = relation.terms();
            for (int k = 0; k < terms.size(); k++) {
                term(terms.coefficient(k), model.columns().get(terms.column(k)));
            }
            line(relation.sense().lp + " " + number(relation.limit()));
        }
        out.write("Bounds\n");
        for (Column column : model.columns()) {
            line(bounds(column));
        }
        List<Column> integers = model.columns().stream().filter(Column::integer).toList();
        if (!integers.isEmpty()) {
            out.write("Generals\n");
            for (Column column : integers) {
                line(column.name());
            }
        }
        out.write("End\n");
    }

    // A column must occur somewhere before its bounds.
    private void objective() throws IOException {
        BitSet inRows = new BitSet();
        for (Relation relation : model.relations()) {
            for (int k = 0; k < relation.terms().size(); k++) {
                inRows.set(relation.terms().column(k));
            }
        }
        word(OBJECTIVE + ":");
        int constant = model.columns().size() - 1;
        for (int j = 0; j <= constant; j++) {
            Column column = model.columns().get(j);
            if (column.cost() != 0 || !inRows.get(j) || j == constant) {
                term(column.cost(), column);
            }
        }
        endLine();
    }

    private static String bounds(Column column) {
        if (column.lower() == column.upper()) {
            return column.name() + " = " + number(column.lower());
        }
        if (Double.isInfinite(column.upper())) {
            return column.name() + (Double.isFinite(column.lower()) ? " >= " + number(column.lower()) : " free");
        }
        String lower = Double.isFinite(column.lower()) ? number(column.lower()) : "-inf";
        return lower + " <= " + column.name() + " <= " + number(column.upper());
    }

    private void term(double coefficient, Column column) throws IOException {
        double size = Math.abs(coefficient);
        word((coefficient < 0 ? "- " : "+ ") + (size == 1 ? "" : number(size) + " ") + column.name());
    }

    private void word(String text) throws IOException {
        if (width > 0 && width + text.length() >= WIDTH) {
            endLine();
        }
        out.write(" " + text);
        width += 1 + text.length();
    }

    private void line(String lastWord) throws IOException {
        word(lastWord);
        endLine();
    }

    private void endLine() throws IOException {
        out.write('\n');
        width = 0;
    }
}
