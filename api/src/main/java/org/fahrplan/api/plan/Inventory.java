package org.fahrplan.api.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the planner can use right now.
 *
 * @param components by element name; of several that offer one element, the one in use comes first
 * @param solvers in the order in which they are tried
 * @param preferredSolver the operator's choice, which need not be installed
 * @param problems services that cannot be used, and settings that are ignored, each in a sentence
 */
public record Inventory(
        List<ComponentInfo> components,
        List<SolverInfo> solvers,
        @Nullable String preferredSolver,
        List<String> problems) {
    /** Copies the lists. */
    public Inventory {
        components = List.copyOf(components);
        solvers = List.copyOf(solvers);
        problems = List.copyOf(problems);
    }

    /** A bundle, by its symbolic name and version. */
    public record Origin(String bundle, String version) {
        @Override
        public String toString() {
            return bundle + " " + version;
        }
    }

    /** A kind of component. It is not in use if another bundle's offer of the same element comes first. */
    public record ComponentInfo(String element, String namespace, String doc, Origin origin, boolean inUse) {}

    /** A solver. */
    public record SolverInfo(String name, String description, Origin origin) {}
}
