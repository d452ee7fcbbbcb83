package org.fahrplan.cli.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("preferred", preferred);
            fields.put(
                    "solvers",
                    inventory.solvers().stream().map(ListSolvers::fields).toList());
            output.json(fields);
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

    private static Map<String, Object> fields(Inventory.SolverInfo solver) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", solver.name());
        fields.put("description", solver.description());
        fields.put("bundle", solver.origin().bundle());
        fields.put("version", solver.origin().version());
        return fields;
    }
}
