package org.fahrplan.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Inventory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows each jar of the plug-in folder, as the launcher knows it, with what the planner gets from it. */
@Command(name = "plugins", description = "List the plug-in folder, and say why a jar is not at work.")
final class ListPlugins implements Action {
    @Option(names = "--json", description = "Print one JSON object.")
    boolean json;

    private record Jar(String file, String name, String version, String state, String problem) {
        static Jar of(Map<?, ?> fields) {
            List<String> texts = Stream.of("file", "name", "version", "state", "problem")
                    .map(key -> String.valueOf(fields.get(key)))
                    .toList();
            return new Jar(texts.get(0), texts.get(1), texts.get(2), texts.get(3), texts.get(4));
        }

        boolean is(Inventory.Origin origin) {
            return state.equals("active") && origin.equals(new Inventory.Origin(name, version));
        }

        List<String> components(Inventory inventory, boolean inUse) {
            return inventory.components().stream()
                    .filter(component -> is(component.origin()) && component.inUse() == inUse)
                    .map(Inventory.ComponentInfo::element)
                    .toList();
        }

        List<String> solvers(Inventory inventory) {
            return inventory.solvers().stream()
                    .filter(solver -> is(solver.origin()))
                    .map(Inventory.SolverInfo::name)
                    .toList();
        }
    }

    @Override
    public Exit run(Services services, Output output) {
        BundleContext context = FrameworkUtil.getBundle(ListPlugins.class).getBundleContext();
        String folder = context.getProperty("fahrplan.deploy");
        List<Jar> jars = jars(context);
        Inventory inventory = services.planner().inventory();
        if (json) {
            output.json(fields(folder, jars, inventory));
        } else {
            lines(folder, jars, inventory).forEach(output.terminal().out()::println);
        }
        return Exit.DONE;
    }

    private static List<Jar> jars(BundleContext context) {
        try {
            List<Jar> jars = new ArrayList<>();
            for (ServiceReference<?> reference : context.getServiceReferences(Supplier.class, "(fahrplan.jars=*)")) {
                if (context.getService(reference) instanceof Supplier<?> source
                        && source.get() instanceof List<?> all) {
                    all.forEach(fields -> jars.add(Jar.of((Map<?, ?>) fields)));
                }
                context.ungetService(reference);
            }
            return jars;
        } catch (InvalidSyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    private static List<String> lines(String folder, List<Jar> jars, Inventory inventory) {
        List<String> lines = new ArrayList<>(List.of("Plug-in folder: " + folder, ""));
        Table table = new Table();
        table.add("File", "Version", "State", "Offers");
        for (Jar jar : jars) {
            List<String> offers = new ArrayList<>(jar.components(inventory, true));
            jar.components(inventory, false).forEach(element -> offers.add(element + " (outranked)"));
            jar.solvers(inventory).forEach(solver -> offers.add("solver " + solver));
            table.add(jar.file(), jar.version(), jar.state(), String.join(", ", offers));
        }
        lines.addAll(jars.isEmpty() ? List.of("It holds no jar.") : table.lines());
        problems(jars, inventory).forEach(problem -> lines.addAll(List.of("", problem)));
        return lines;
    }

    private static List<String> problems(List<Jar> jars, Inventory inventory) {
        return Stream.concat(
                        jars.stream()
                                .filter(jar -> !jar.problem().isEmpty())
                                .map(jar -> jar.file() + ": " + jar.problem()),
                        inventory.problems().stream())
                .toList();
    }

    private static Map<String, @Nullable Object> fields(String folder, List<Jar> jars, Inventory inventory) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("folder", folder);
        fields.put(
                "components",
                inventory.components().stream()
                        .map(Inventory.ComponentInfo::element)
                        .distinct()
                        .toList());
        fields.put(
                "solvers",
                inventory.solvers().stream().map(Inventory.SolverInfo::name).toList());
        fields.put("bundles", jars.stream().map(jar -> fields(jar, inventory)).toList());
        fields.put("problems", problems(jars, inventory));
        return fields;
    }

    private static Map<String, @Nullable Object> fields(Jar jar, Inventory inventory) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("file", jar.file());
        fields.put("name", jar.name().isEmpty() ? null : jar.name());
        fields.put("version", jar.version().isEmpty() ? null : jar.version());
        fields.put("state", jar.state());
        fields.put("components", jar.components(inventory, true));
        fields.put("outranked", jar.components(inventory, false));
        fields.put("solvers", jar.solvers(inventory));
        fields.put("problem", jar.problem().isEmpty() ? null : jar.problem());
        return fields;
    }
}
