package org.fahrplan.cli.command;

import java.util.Map;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows which elements a building may use. */
@Command(name = "components", description = "List the kinds of component that a building may have.")
final class ListComponents implements Action {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Exit run(Services services, Output output) {
        Inventory inventory = services.planner().inventory();
        output.warn(inventory.problems());
        if (json) {
            output.json(Map.of(
                    "components", inventory.components().stream().map(Entry::of).toList()));
            return Exit.DONE;
        }
        TextTable table = new TextTable();
        table.add("Element", "Bundle", "Namespace");
        for (Inventory.ComponentInfo component : inventory.components()) {
            table.add(
                    component.element() + (component.inUse() ? "" : " (outranked)"),
                    component.origin().toString(),
                    component.namespace());
        }
        table.lines().forEach(output.terminal().out()::println);
        return Exit.DONE;
    }

    private record Entry(
            String element, String namespace, String description, String bundle, String version, boolean inUse) {
        static Entry of(Inventory.ComponentInfo it) {
            return new Entry(
                    it.element(),
                    it.namespace(),
                    it.doc(),
                    it.origin().bundle(),
                    it.origin().version(),
                    it.inUse());
        }
    }
}
