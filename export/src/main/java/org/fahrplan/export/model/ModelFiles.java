package org.fahrplan.export.model;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.io.AtomicFile;

/** Writes models as MPS or LP files, whole or not at all. */
public final class ModelFiles {
    private static final String WHAT = "model";

    private ModelFiles() {}

    /**
     * The file's ending chooses the format: {@code .mps} for free MPS, {@code .lp} for CPLEX LP.
     *
     * @throws InputException if it has another ending, or is in no place that can be written
     * @throws IOException with a message for the user that names the file and the cause
     */
    public static void write(Problem problem, Path file) throws InputException, IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        boolean mps = name.endsWith(".mps");
        if (!mps && !name.endsWith(".lp")) {
            throw new InputException(
                    AtomicFile.cannotWrite(WHAT, file, "its name must end in .mps or .lp, which chooses the format"));
        }
        AtomicFile.check(WHAT, file);
        PortableModel model = PortableModel.of(problem);
        AtomicFile.write(WHAT, file, draft -> {
            try (Writer out = Files.newBufferedWriter(draft)) {
                if (mps) {
                    new MpsWriter(model, out).write();
                } else {
                    new LpWriter(model, out).write();
                }
            }
        });
    }
}
