package org.fahrplan.testbed;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.Guard;
import org.fahrplan.core.DefaultPlanner;
import org.fahrplan.core.plugins.Plugins;
import org.fahrplan.export.schedule.ScheduleService;
import org.fahrplan.highs.HighsSolver;
import org.fahrplan.ojalgo.OjAlgoSolver;
import org.fahrplan.planner.solve.InstalledSolver;
import org.fahrplan.scip.ScipSolver;
import org.fahrplan.series.SeriesService;
import org.fahrplan.testkit.host.Host;
import org.fahrplan.testtools.BundledComponents;

/** The product's real services and plug-ins, wired by hand. */
public final class ClassPathHost implements Host, Plugins {
    private final List<Object> added = new CopyOnWriteArrayList<>();
    /** The planner tells solvers apart by identity, so each is wrapped only once. */
    private final Map<Solver, InstalledSolver> solvers = new ConcurrentHashMap<>();

    private final List<Object> bundled = List.of(
            new DefaultPlanner(this, new SeriesService(), Map.of()),
            new ScheduleService(),
            new ScipSolver(),
            new HighsSolver(),
            new OjAlgoSolver());

    @Override
    public <T> T service(Class<T> type) {
        return all(type)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException("The test bed has no " + type.getName()));
    }

    @Override
    public Runnable add(Class<?> type, Object plugin) {
        added.add(plugin);
        return () -> added.remove(plugin);
    }

    @Override
    public Catalogue components(Guard guard) {
        return Catalogue.of(
                all(ComponentType.class).<ComponentType<?, ?>>map(type -> type).toList(), guard);
    }

    @Override
    public List<InstalledSolver> solvers(Guard guard) {
        return all(Solver.class)
                .map(solver -> solvers.computeIfAbsent(solver, key -> new InstalledSolver(key, Catalogue.CLASS_PATH)))
                .toList();
    }

    @Override
    public List<String> brokenSolvers() {
        return List.of();
    }

    /** The best first. */
    private <T> Stream<T> all(Class<T> type) {
        return Stream.of(added, bundled, BundledComponents.ALL)
                .flatMap(List::stream)
                .filter(type::isInstance)
                .map(type::cast);
    }
}
