package org.fahrplan.core.solve;

import org.fahrplan.api.solver.Solver;

/**
 * A solver, as a bundle offers it.
 *
 * @param bundle that bundle's name, for messages
 */
public record Engine(Solver solver, String name, String bundle) {}
