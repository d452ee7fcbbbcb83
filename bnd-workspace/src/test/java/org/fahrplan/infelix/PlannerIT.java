package org.fahrplan.infelix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** Runs as a bundle, and so sees the product exactly as a vendor's bundle does. */
class PlannerIT {
    private final BundleContext context =
            FrameworkUtil.getBundle(PlannerIT.class).getBundleContext();

    @ParameterizedTest
    @ValueSource(strings = {"scip", "ojalgo"})
    void solvesABuildingThroughTheServices(String solver) throws InputException {
        ServiceReference<Planner> service = context.getServiceReference(Planner.class);
        assertThat(service).as("the planner service").isNotNull();
        Planner planner = context.getService(service);
        Path folder = Path.of(context.getProperty("fahrplan.building"));
        Documents documents = new Documents(folder.resolve("configuration.xml"), folder.resolve("situation.xml"));

        Plan plan = planner.plan(planner.read(documents), Options.DEFAULTS.withSolver(solver), Monitor.SILENT);

        assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
        assertThat(plan.solver()).isEqualTo(solver);
        assertThat(plan.schedule().objective()).isCloseTo(80, within(1e-6));
    }
}
