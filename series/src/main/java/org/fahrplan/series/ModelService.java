package org.fahrplan.series;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ModelFiles;
import org.fahrplan.api.solver.Problem;
import org.osgi.service.component.annotations.Component;

/** Writes models as MPS or LP files, whole or not at all. */
@Component
public final class ModelService implements ModelFiles {
    @Override
    public void write(Problem problem, Path file) throws InputException, IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String cannot = "Cannot write the model to " + file + ": ";
        boolean mps = name.endsWith(".mps");
        if (!mps && !name.endsWith(".lp")) {
            throw new InputException(cannot + "its name must end in .mps or .lp, which chooses the format.");
        }
        try {
            AtomicFile.check(file);
        } catch (IOException e) {
            throw new InputException(cannot + Wording.cause(e) + ".");
        }
        PortableModel model = PortableModel.of(problem);
        try {
            AtomicFile.write(file, draft -> {
                try (Writer out = Files.newBufferedWriter(draft)) {
                    if (mps) {
                        new MpsWriter(model, out).write();
                    } else {
                        new LpWriter(model, out).write();
                    }
                }
            });
        } catch (IOException e) {
            throw new IOException(cannot + Wording.cause(e) + ".", e);
        }
    }
}
