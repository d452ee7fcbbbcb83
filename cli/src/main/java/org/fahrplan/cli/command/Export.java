package org.fahrplan.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.option.Inputs;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import org.fahrplan.export.model.ModelFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a building's model for another solver. */
@Command(
        name = "export",
        description = "Write the model as MPS or LP, for another solver.",
        sortOptions = false,
        sortSynopsis = false)
final class Export implements Action {
    @Mixin
    Inputs inputs = new Inputs();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Where to write: a name that ends in .mps or .lp.")
    Path out;

    @Override
    public Exit run(Services services, Output output) throws InputException, IOException {
        Building building = inputs.read(services, output);
        Inputs.protect(building, "model", out, "--out");
        Problem problem = services.planner().model(building);
        ModelFiles.write(problem, out);
        TextTable table = new TextTable();
        long integers =
                problem.columns().stream().filter(Problem.Column::integer).count();
        table.add("Model", out.toString());
        table.add("Variables", problem.columns().size() + " (" + integers + " integer)");
        table.add("Constraints", Integer.toString(problem.rows().size()));
        table.add("Objective", "the cost in " + building.units().price());
        table.lines().forEach(output.terminal().out()::println);
        return Exit.DONE;
    }
}
