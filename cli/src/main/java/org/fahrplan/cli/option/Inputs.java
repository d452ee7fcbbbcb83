package org.fahrplan.cli.option;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.io.Places;
import picocli.CommandLine.Parameters;

/** The two documents, as the first arguments of a command. */
public final class Inputs {
    @Parameters(index = "0", paramLabel = "CONFIGURATION", description = "The building's plant (XML).")
    Path configuration;

    @Parameters(index = "1", paramLabel = "SITUATION", description = "Its state, demand and prices (XML).")
    Path situation;

    public Building read(Services services, Output output) throws InputException {
        return read(services, output, situation);
    }

    /** The same configuration in another situation. */
    public Building read(Services services, Output output, Path other) throws InputException {
        Building building = services.planner().read(new Documents(configuration, other));
        output.warn(building.warnings());
        return building;
    }

    /** Refuses to write a result to a file that the building was read from. */
    public static void protect(Building building, String result, Path file, String option)
            throws InputException, IOException {
        Optional<Path> input = Places.inputAt(file, building);
        if (input.isPresent()) {
            throw new InputException("The " + result + " would overwrite " + input.get()
                    + ", which is input. Choose another file with " + option + ".");
        }
    }
}
