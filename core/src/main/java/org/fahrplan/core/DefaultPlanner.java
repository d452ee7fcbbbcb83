package org.fahrplan.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.Documents;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Plan;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.api.plan.Schedule;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.solver.Monitor;
import org.fahrplan.api.solver.Problem;
import org.fahrplan.building.BoundBuilding;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.replay.Checker;
import org.fahrplan.building.series.SeriesReader;
import org.fahrplan.core.plugins.Plugins;
import org.fahrplan.documents.BuildingReader;
import org.fahrplan.documents.schema.ReferenceWriter;
import org.fahrplan.documents.schema.SchemaWriter;
import org.fahrplan.planner.Scheduler;
import org.fahrplan.planner.solve.SolverChoice;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;

/** The planner service. Each call works with the plug-ins and settings that are there at that moment. */
@Component(configurationPid = PlannerSettings.PID)
public final class DefaultPlanner implements Planner {
    private final Plugins plugins;
    private final SeriesReader seriesReader;
    private volatile PlannerSettings settings;

    @Activate
    public DefaultPlanner(
            @Reference Plugins plugins, @Reference SeriesReader seriesReader, Map<String, Object> properties) {
        this.plugins = plugins;
        this.seriesReader = seriesReader;
        settings = PlannerSettings.of(properties);
    }

    @Modified
    void configure(Map<String, Object> properties) {
        settings = PlannerSettings.of(properties);
    }

    @Override
    public Building read(Documents documents) throws InputException {
        return new BuildingReader(catalogue(), seriesReader).read(documents);
    }

    @Override
    public void prepare(Options options) {
        PlannerSettings now = settings;
        Thread thread = new Thread(
                () -> SolverChoice.preferring(
                                options.solver() != null
                                        ? options.solver()
                                        : now.preferences().solver(),
                                plugins.solvers(now.guard()))
                        .stream()
                        .findFirst()
                        .ifPresent(engine -> engine.prepare(now.guard())),
                "fahrplan-prepare");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public Plan plan(Building building, Options options, Monitor monitor) {
        return plan(building, null, options, monitor);
    }

    @Override
    public Plan replan(Building building, Schedule earlier, Options options, Monitor monitor) {
        return plan(building, earlier, options, monitor);
    }

    private Plan plan(Building building, @Nullable Schedule earlier, Options options, Monitor monitor) {
        PlannerSettings now = settings;
        return new Scheduler(() -> plugins.solvers(now.guard()), plugins::brokenSolvers, now.preferences())
                .plan(BoundBuilding.of(building), earlier, options, monitor);
    }

    @Override
    public Verdict check(Building building, Schedule schedule) throws InputException {
        return Checker.check(BoundBuilding.of(building), schedule);
    }

    @Override
    public Problem model(Building building) {
        return Scheduler.model(BoundBuilding.of(building));
    }

    @Override
    public Map<String, String> schema() {
        return SchemaWriter.write(catalogue().elements());
    }

    @Override
    public String reference() {
        return ReferenceWriter.write(catalogue().elements());
    }

    @Override
    public Inventory inventory() {
        PlannerSettings now = settings;
        Catalogue catalogue = catalogue();
        List<Inventory.ComponentInfo> components = new ArrayList<>();
        for (ComponentKind<?, ?> kind : catalogue.kinds().values()) {
            components.add(info(kind, kind.origin(), true));
            kind.rivals().forEach(rival -> components.add(info(kind, rival, false)));
        }
        components.sort(Comparator.comparing(Inventory.ComponentInfo::element)
                .thenComparing(Inventory.ComponentInfo::namespace));
        List<Inventory.SolverInfo> solvers =
                SolverChoice.preferring(now.preferences().solver(), plugins.solvers(now.guard())).stream()
                        .map(engine -> engine.info(now.guard()))
                        .toList();
        List<String> problems = new ArrayList<>(catalogue.broken());
        problems.addAll(plugins.brokenSolvers());
        problems.addAll(now.preferences().problems());
        return new Inventory(components, solvers, now.preferences().solver(), problems);
    }

    private static Inventory.ComponentInfo info(ComponentKind<?, ?> kind, Inventory.Origin origin, boolean inUse) {
        QName name = kind.element().name();
        return new Inventory.ComponentInfo(
                name.getLocalPart(), name.getNamespaceURI(), kind.element().doc(), origin, inUse);
    }

    private Catalogue catalogue() {
        return plugins.components(settings.guard());
    }
}
