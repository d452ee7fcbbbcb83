package org.fahrplan.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The two documents, as the first arguments of a command. */
final class Inputs {
    @Parameters(index = "0", paramLabel = "CONFIGURATION", description = "The building's plant (XML).")
    Path configuration;

    @Parameters(index = "1", paramLabel = "SITUATION", description = "Its state, demand and prices (XML).")
    Path situation;

    Building read(Services services, Output output) throws InputException {
        Building building = services.planner().read(new Documents(configuration, situation));
        output.warn(building.warnings());
        return building;
    }

    /** The schedule's file: this one, or else the situation's. */
    Path destination(Building building, @Nullable Path out) throws InputException, IOException {
        Path file = out != null ? out : building.scheduleFile().orElse(null);
        if (file == null) {
            throw new InputException(
                    situation + " names no file for the schedule. Pass --out FILE, or set fileNameHDF5.");
        }
        protect(building, "schedule", file);
        return file;
    }

    /** Refuses to write a result to a file that the building was read from. */
    static void protect(Building building, String result, Path file) throws InputException, IOException {
        protect(building, result, file, "--out");
    }

    static void protect(Building building, String result, Path file, String option) throws InputException, IOException {
        for (Path input : building.files()) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                throw new InputException("The " + result + " would overwrite " + input
                        + ", which is input. Choose another file with " + option + ".");
            }
        }
    }
}
