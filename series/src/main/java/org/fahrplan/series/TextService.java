package org.fahrplan.series;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.TextFiles;
import org.osgi.service.component.annotations.Component;

/** Writes text whole or not at all. */
@Component
public final class TextService implements TextFiles {
    @Override
    public void checkWritable(String what, Path file) throws InputException {
        AtomicFile.check(what, file);
    }

    @Override
    public void write(String what, String text, Path file) throws IOException {
        AtomicFile.write(what, file, draft -> Files.writeString(draft, text));
    }
}
