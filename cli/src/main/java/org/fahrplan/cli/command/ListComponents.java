package org.fahrplan.cli.command;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import org.jspecify.annotations.Nullable;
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
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put(
                    "components",
                    inventory.components().stream().map(ListComponents::fields).toList());
            output.json(fields);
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

    private static Map<String, Object> fields(Inventory.ComponentInfo component) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("element", component.element());
        fields.put("namespace", component.namespace());
        fields.put("description", component.doc());
        fields.put("bundle", component.origin().bundle());
        fields.put("version", component.origin().version());
        fields.put("inUse", component.inUse());
        return fields;
    }
}
