package org.fahrplan.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fahrplan.cli.framework.Registry;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.text.TextTable;
import org.fahrplan.core.folder.PluginListing;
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

        PluginListing listing =
                PluginListing.of(Registry.pluginFolder(), services.planner().inventory());
        if (json) {
            output.json(Map.of("folder", folder), listing);
        } else {
            lines(folder, listing).forEach(output.terminal().out()::println);
        }
        return Exit.DONE;
    }

    private static List<String> lines(String folder, PluginListing listing) {
        List<String> lines = new ArrayList<>(List.of("Plug-in folder: " + folder, ""));
        TextTable table = new TextTable();
        table.add("File", "Version", "State", "Offers");
        for (PluginListing.Jar jar : listing.bundles()) {
            List<String> offers = new ArrayList<>(jar.components());
            jar.outranked().forEach(element -> offers.add(element + " (outranked)"));
            jar.solvers().forEach(solver -> offers.add("solver " + solver));
            table.add(jar.file(), Objects.toString(jar.version(), ""), jar.state(), String.join(", ", offers));
        }
        lines.addAll(listing.bundles().isEmpty() ? List.of("It holds no jar.") : table.lines());
        listing.problems().forEach(problem -> lines.addAll(List.of("", problem)));
        return lines;
    }
}
