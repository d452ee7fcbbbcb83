package org.fahrplan.planner.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The solvers that one plan may use. It is asked again after every failure, since solvers come and go.
 *
 * @param broken why further solvers cannot be used
 * @param chosen the user's choice for this plan
 * @param preferred the operator's choice
 * @param parameters each solver's own, by its name
 */
public record SolverChoice(
        Supplier<List<InstalledSolver>> installed,
        Supplier<List<String>> broken,
        @Nullable String chosen,
        @Nullable String preferred,
        Map<String, Map<String, String>> parameters) {
    /** The same solvers, with the one of that name first. */
    public static List<InstalledSolver> preferring(@Nullable String name, List<InstalledSolver> engines) {
        return engines.stream()
                .sorted(Comparator.comparing(engine -> !engine.name().equals(name)))
                .toList();
    }

    /** In the order in which to try them. */
    List<InstalledSolver> engines() {
        return preferring(chosen != null ? chosen : preferred, installed.get());
    }

    Map<String, String> parameters(InstalledSolver engine) {
        return parameters.getOrDefault(engine.name(), Map.of());
    }

    /** Why no plan can begin, if none can. */
    public Optional<String> obstacle() {
        List<String> names = installed.get().stream().map(InstalledSolver::name).toList();
        if (!names.isEmpty() && (chosen == null || names.contains(chosen))) {
            return Optional.empty();
        }
        String missing = names.isEmpty()
                ? "No solver is installed."
                : "There is no solver \"" + chosen + "\". Installed are: " + String.join(", ", names) + ".";
        return Optional.of(String.join(
                " ", Stream.concat(Stream.of(missing), broken.get().stream()).toList()));
    }
}
