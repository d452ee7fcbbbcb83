package org.fahrplan.cli.command;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.cli.framework.Registry;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import org.fahrplan.export.json.PluginJar;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows each jar of the plug-in folder, as the launcher knows it, with what the planner gets from it. */
@Command(name = "plugins", description = "List the plug-in folder, and say why a jar is not at work.")
final class ListPlugins implements Action {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    @Override
    public Exit run(Services services, Output output) {
        String folder = Registry.context().getProperty("fahrplan.deploy");
        List<PluginJar> jars = jars();
        Inventory inventory = services.planner().inventory();
        if (json) {
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("folder", folder);
            fields.putAll(PluginJar.fields(jars, inventory));
            output.json(fields);
        } else {
            lines(folder, jars, inventory).forEach(output.terminal().out()::println);
        }
        return Exit.DONE;
    }

    private static List<PluginJar> jars() {
        List<PluginJar> jars = new ArrayList<>();
        for (Supplier<?> launcher : Registry.matching(Supplier.class, "(fahrplan.jars=*)")) {
            jars.addAll(PluginJar.all(launcher));
        }
        return jars;
    }

    private static List<String> lines(String folder, List<PluginJar> jars, Inventory inventory) {
        List<String> lines = new ArrayList<>(List.of("Plug-in folder: " + folder, ""));
        TextTable table = new TextTable();
        table.add("File", "Version", "State", "Offers");
        for (PluginJar jar : jars) {
            List<String> offers = new ArrayList<>(jar.components(inventory, true));
            jar.components(inventory, false).forEach(element -> offers.add(element + " (outranked)"));
            jar.solvers(inventory).forEach(solver -> offers.add("solver " + solver));
            table.add(jar.file(), jar.version(), jar.state(), String.join(", ", offers));
        }
        lines.addAll(jars.isEmpty() ? List.of("It holds no jar.") : table.lines());
        PluginJar.problems(jars, inventory).forEach(problem -> lines.addAll(List.of("", problem)));
        return lines;
    }
}
