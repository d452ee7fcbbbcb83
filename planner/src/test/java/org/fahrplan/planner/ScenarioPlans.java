package org.fahrplan.planner;

import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.documents.BuildingReader;
import org.fahrplan.highs.HighsSolver;
import org.fahrplan.ojalgo.OjAlgoSolver;
import org.fahrplan.scip.ScipSolver;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.Scenario;
import org.fahrplan.testtools.BundledComponents;
import org.fahrplan.testtools.ScenarioFiles;

/** Reads scenarios with the bundled components, and plans them on the real solvers. */
final class ScenarioPlans {
    static final Options EXACT = Options.DEFAULTS.withGap(0.0);
    static final Solver SCIP = new ScipSolver();

    private static final List<Solver> BUNDLED = List.of(SCIP, new HighsSolver(), new OjAlgoSolver());

    private ScenarioPlans() {}

    static BoundBuilding read(Documents documents, ComponentType<?, ?>... further) throws InputException {
        Catalogue catalogue = Catalogue.of(BundledComponents.after(further), Guard.DEFAULT);
        return BoundBuilding.of(new BuildingReader(catalogue, new SeriesService()).read(documents));
    }

    static BoundBuilding read(Scenario scenario, ComponentType<?, ?>... further) throws InputException {
        return read(ScenarioFiles.of(scenario), further);
    }

    /** The further solvers rank before the bundled ones. */
    static Plan plan(BoundBuilding building, Options options, Solver... further) {
        return Scheduler.of(Stream.concat(Stream.of(further), BUNDLED.stream()).toArray(Solver[]::new))
                .plan(building, null, options, Monitor.SILENT);
    }
}
