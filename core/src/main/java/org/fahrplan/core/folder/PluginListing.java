package org.fahrplan.core.folder;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.io.Json;
import org.jspecify.annotations.Nullable;

/**
 * The plug-in folder as the launcher knows it, with what the planner gets from each jar. Its fields are those of the JSON.
 *
 * @param problems what is wrong with any plug-in
 */
public record PluginListing(List<String> components, List<String> solvers, List<Jar> bundles, List<String> problems) {
    /** Finds the launcher's service that lists the folder. */
    public static final String LAUNCHER = "(fahrplan.jars=*)";

    /** One jar, with the elements of its components that are in use, and of those that are outranked. */
    public record Jar(
            String file,
            @Nullable String name,
            @Nullable String version,
            String state,
            List<String> components,
            List<String> outranked,
            List<String> solvers,
            @Nullable String problem) {}

    /** The launcher shares only the JDK's types with bundles, so it gives a list of maps. */
    public static PluginListing of(Supplier<?> launcher, Inventory inventory) {
        List<Jar> jars = ((List<?>) launcher.get())
                .stream().map(fields -> jar((Map<?, ?>) fields, inventory)).toList();
        Stream<String> problems =
                jars.stream().filter(jar -> jar.problem() != null).map(jar -> jar.file() + ": " + jar.problem());
        return new PluginListing(
                elements(inventory, any -> true).stream().distinct().toList(),
                solvers(inventory, any -> true),
                jars,
                Stream.concat(problems, inventory.problems().stream()).toList());
    }

    private static Jar jar(Map<?, ?> fields, Inventory inventory) {
        UnaryOperator<String> text = key -> String.valueOf(fields.get(key));
        Inventory.Origin origin = new Inventory.Origin(text.apply("name"), text.apply("version"));
        Predicate<Inventory.Origin> own = other -> text.apply("state").equals("active") && other.equals(origin);
        return new Jar(
                text.apply("file"),
                Json.orNull(origin.bundle()),
                Json.orNull(origin.version()),
                text.apply("state"),
                elements(inventory, component -> own.test(component.origin()) && component.inUse()),
                elements(inventory, component -> own.test(component.origin()) && !component.inUse()),
                solvers(inventory, solver -> own.test(solver.origin())),
                Json.orNull(text.apply("problem")));
    }

    private static List<String> elements(Inventory inventory, Predicate<Inventory.ComponentInfo> which) {
        return inventory.components().stream()
                .filter(which)
                .map(Inventory.ComponentInfo::element)
                .toList();
    }

    private static List<String> solvers(Inventory inventory, Predicate<Inventory.SolverInfo> which) {
        return inventory.solvers().stream()
                .filter(which)
                .map(Inventory.SolverInfo::name)
                .toList();
    }
}
