package org.fahrplan.cli.command;

import java.util.List;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows who would solve the next plan, and who would take over. */
@Command(name = "solvers", description = "List the solvers, in the order in which they are tried.")
final class ListSolvers implements Action {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Exit run(Services services, Output output) {
        Inventory inventory = services.planner().inventory();
        String preferred = inventory.preferredSolver();
        output.warn(inventory.problems());
        if (preferred != null
                && inventory.solvers().stream()
                        .noneMatch(solver -> solver.name().equalsIgnoreCase(preferred))) {
            output.warn(List.of("The preferred solver " + preferred + " is not installed."));
        }
        if (json) {
            output.json(new Result(
                    preferred, inventory.solvers().stream().map(Entry::of).toList()));
            return Exit.DONE;
        }
        TextTable table = new TextTable(0);
        table.add("Order", "Solver", "Bundle", "Description");
        int order = 0;
        for (Inventory.SolverInfo solver : inventory.solvers()) {
            table.add(
                    String.valueOf(++order),
                    solver.name() + (solver.name().equalsIgnoreCase(preferred) ? " (preferred)" : ""),
                    solver.origin().toString(),
                    solver.description());
        }
        table.lines().forEach(output.terminal().out()::println);
        return Exit.DONE;
    }

    private record Result(@Nullable String preferred, List<Entry> solvers) {}

    private record Entry(String name, String description, String bundle, String version) {
        static Entry of(Inventory.SolverInfo it) {
            return new Entry(
                    it.name(),
                    it.description(),
                    it.origin().bundle(),
                    it.origin().version());
        }
    }
}
