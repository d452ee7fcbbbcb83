package org.fahrplan.api.solver;

import java.util.List;
import java.util.Map;

/**
 * How hard to try.
 *
 * @param seconds the time limit, by the wall clock
 * @param gap a solution is optimal once {@code objective - bound <= gap × |objective|}, the constant included
 * @param start a solution to begin from, one value per column, or empty; it may be infeasible, and is then ignored
 * @param parameters the solver's own parameters, under its own names; they come before its defaults
 */
public record Settings(double seconds, double gap, List<Double> start, Map<String, String> parameters) {
    /** Copies the collections. */
    public Settings {
        start = List.copyOf(start);
        parameters = Map.copyOf(parameters);
    }

    /** Settings with no start and no parameters. */
    public static Settings of(double seconds, double gap) {
        return new Settings(seconds, gap, List.of(), Map.of());
    }
}
