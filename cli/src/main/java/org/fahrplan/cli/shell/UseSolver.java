package org.fahrplan.cli.shell;

import java.io.IOException;
import java.util.List;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.cli.command.Action;
import org.fahrplan.cli.command.Exit;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Sets the preferred solver. Only a shell has it, as the choice ends with the process. */
@Command(
        name = "use",
        description = "Prefer this solver from now on.",
        footer = "%nIt holds until the shell ends or a setting in " + UseSolver.PID + ".cfg changes.")
final class UseSolver implements Action {
    static final String PID = "org.fahrplan.planner";

    @Parameters(paramLabel = "NAME", description = "One of those that 'solvers' lists.")
    String name = "";

    @Override
    public Exit run(Services services, Output output) throws InputException, IOException {
        List<String> known = services.planner().inventory().solvers().stream()
                .map(Inventory.SolverInfo::name)
                .toList();
        String solver = known.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InputException("There is no solver named " + name + ". "
                        + (known.isEmpty() ? "None is installed." : "Known are " + String.join(", ", known) + ".")));
        services.settings().set(PID, "solver", solver);
        output.terminal().err().println("The preferred solver is now " + solver + ".");
        return Exit.DONE;
    }
}
