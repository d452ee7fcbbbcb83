package org.fahrplan.export.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.api.solver.Problem.Column;
import org.fahrplan.api.solver.Problem.Row;
import org.fahrplan.testtools.Cbc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cbc reads the models that we write. */
class ModelFilesTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    @Test
    void everyKindOfBoundAndRow() throws Exception {
        List<Column> columns = List.of(
                new Column("t.free", -INFINITY, INFINITY, 1, false),
                new Column("t.whole", 0, INFINITY, -1, true),
                new Column("t.below", -INFINITY, -2, -1, false),
                new Column("t.idle", 0, 1, 0, true),
                new Column("constant", -3.5, 4, 1e-3, true));
        List<Row> rows = List.of(
                new Row("cost", -4, 9, new int[] {0}, new double[] {1}),
                new Row("t.range", 1, 15, new int[] {1}, new double[] {2}),
                new Row("t.free", -INFINITY, INFINITY, new int[] {1}, new double[] {1}),
                new Row("t.empty", -1, 1, new int[0], new double[0]));
        assertOptimum(new Problem(columns, rows, -100), -4 - 7 + 2 - 0.003 - 100);
    }

    @Test
    void nothingToDecide() throws Exception {
        assertOptimum(new Problem(List.of(), List.of(), 1.0 / 3), 1.0 / 3);
        assertThat(folder.resolve("model.lp")).content().contains(Double.toString(1.0 / 3));
    }

    @Test
    void anEmptyRowCanRuleEverythingOut() throws Exception {
        Problem problem = new Problem(List.of(), List.of(new Row("t.empty", 1, 1, new int[0], new double[0])), 0);
        for (String name : List.of("model.mps", "model.lp")) {
            ModelFiles.write(problem, folder.resolve(name));
            assertThat(Cbc.run(folder.resolve(name), "-solve")).containsIgnoringCase("infeasible");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.txt", "missing/model.lp"})
    void refusesABadName(String name) {
        assertThatThrownBy(() -> ModelFiles.write(new Problem(List.of(), List.of(), 0), folder.resolve(name)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(folder.resolve(name).toString());
        assertThat(folder).isEmptyDirectory();
    }

    private void assertOptimum(Problem problem, double expected) throws Exception {
        for (String name : List.of("model.mps", "model.lp")) {
            ModelFiles.write(problem, folder.resolve(name));
            Cbc.assertOptimum(folder.resolve(name), expected);
        }
    }
}
