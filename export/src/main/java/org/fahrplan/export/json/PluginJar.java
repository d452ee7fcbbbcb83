package org.fahrplan.export.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Inventory;
import org.jspecify.annotations.Nullable;

/** A jar of the plug-in folder, as the launcher knows it. Where there is no name, version or problem, that is empty. */
public record PluginJar(String file, String name, String version, String state, String problem) {
    /** All that the launcher's service {@code (fahrplan.jars=*)} lists. */
    public static List<PluginJar> all(Supplier<?> launcher) {
        return ((List<?>) launcher.get())
                .stream().map(fields -> of((Map<?, ?>) fields)).toList();
    }

    private static PluginJar of(Map<?, ?> fields) {
        List<String> texts = Stream.of("file", "name", "version", "state", "problem")
                .map(key -> String.valueOf(fields.get(key)))
                .toList();
        return new PluginJar(texts.get(0), texts.get(1), texts.get(2), texts.get(3), texts.get(4));
    }

    private boolean is(Inventory.Origin origin) {
        return state.equals("active") && origin.equals(new Inventory.Origin(name, version));
    }

    /** The elements that it offers, either those in use or the outranked. */
    public List<String> components(Inventory inventory, boolean inUse) {
        return inventory.components().stream()
                .filter(component -> is(component.origin()) && component.inUse() == inUse)
                .map(Inventory.ComponentInfo::element)
                .toList();
    }

    /** The solvers that it offers. */
    public List<String> solvers(Inventory inventory) {
        return inventory.solvers().stream()
                .filter(solver -> is(solver.origin()))
                .map(Inventory.SolverInfo::name)
                .toList();
    }

    /** What is wrong with any of them. */
    public static List<String> problems(List<PluginJar> jars, Inventory inventory) {
        return Stream.concat(
                        jars.stream()
                                .filter(jar -> !jar.problem().isEmpty())
                                .map(jar -> jar.file() + ": " + jar.problem()),
                        inventory.problems().stream())
                .toList();
    }

    /** All of that, as values for {@link Json}. */
    public static Map<String, @Nullable Object> fields(List<PluginJar> jars, Inventory inventory) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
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

    private static Map<String, @Nullable Object> fields(PluginJar jar, Inventory inventory) {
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
