package org.fahrplan.testtools;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.testkit.Scenario;

/** Writes scenarios for the modules that the test bed is made of, whose tests have no workbench. */
public final class ScenarioFiles {
    private ScenarioFiles() {}

    /** The files stay in the module's {@code target}, to be looked at when a test fails. */
    public static Documents of(Scenario scenario) {
        try {
            return scenario.write(Files.createTempDirectory(Files.createDirectories(Path.of("target/scenarios")), ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
