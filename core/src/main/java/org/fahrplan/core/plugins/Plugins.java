package org.fahrplan.core.plugins;

import java.util.List;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.planner.solve.InstalledSolver;

/** The components and solvers that are installed right now. */
public interface Plugins {
    Catalogue components(Guard guard);

    /** The best first. Of several with one name, only the best. */
    List<InstalledSolver> solvers(Guard guard);

    /** Why each further solver cannot be used. */
    List<String> brokenSolvers();
}
