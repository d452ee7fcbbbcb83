package org.fahrplan.core.plugins;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.Guard;
import org.fahrplan.documents.schema.SchemaWriter;
import org.fahrplan.planner.solve.InstalledSolver;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Follows the services of the bundles that come and go. */
@Component
public final class PluginTracker implements Plugins {
    private record Offered<C, S>(ComponentType<C, S> type, Element<C, S> element, Inventory.Origin origin) {
        static <C, S> Offered<C, S> of(ComponentType<C, S> type, Inventory.Origin origin) {
            Element<C, S> element = type.element();
            // A flaw in these types is found now, so that it cannot spoil the schema of all the others.
            SchemaWriter.write(List.of(element));
            return new Offered<>(type, element, origin);
        }

        ComponentKind<C, S> kind(List<Inventory.Origin> rivals, Guard guard) {
            return new ComponentKind<>(type, element, origin, rivals, guard);
        }
    }

    private final BundleContext context;
    private final Map<ServiceReference<?>, Offer<Offered<?, ?>>> components = new ConcurrentHashMap<>();
    private final Map<ServiceReference<?>, Offer<InstalledSolver>> solvers = new ConcurrentHashMap<>();

    @Activate
    public PluginTracker(BundleContext context) {
        this.context = context;
    }

    @Reference(
            service = ComponentType.class,
            cardinality = ReferenceCardinality.MULTIPLE,
            policy = ReferencePolicy.DYNAMIC)
    void addComponent(ServiceReference<?> reference) {
        add(components, reference, (service, origin) -> Offered.of((ComponentType<?, ?>) service, origin));
    }

    void removeComponent(ServiceReference<?> reference) {
        Optional.ofNullable(components.remove(reference)).ifPresent(Offer::withdraw);
    }

    @Reference(service = Solver.class, cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSolver(ServiceReference<?> reference) {
        add(solvers, reference, (service, origin) -> new InstalledSolver((Solver) service, origin));
    }

    /** Holds the bundle's stop back until its solves have ended. */
    void removeSolver(ServiceReference<?> reference) {
        Optional.ofNullable(solvers.remove(reference)).flatMap(Offer::withdraw).ifPresent(InstalledSolver::retire);
    }

    private <T> void add(
            Map<ServiceReference<?>, Offer<T>> offers,
            ServiceReference<?> reference,
            BiFunction<Object, Inventory.Origin, T> make) {
        Bundle bundle = reference.getBundle();
        if (bundle != null) {
            offers.put(reference, new Offer<>(context, reference, bundle, make));
        }
    }

    @Override
    public Catalogue components(Guard guard) {
        Map<QName, ComponentKind<?, ?>> kinds = new HashMap<>();
        usable(components, guard).stream()
                .collect(Collectors.groupingBy(offered -> offered.element().name()))
                .forEach((name, all) -> kinds.put(
                        name,
                        all.get(0)
                                .kind(all.stream().skip(1).map(Offered::origin).toList(), guard)));
        return new Catalogue(kinds, failures(components));
    }

    @Override
    public List<InstalledSolver> solvers(Guard guard) {
        Set<String> names = new HashSet<>();
        return usable(solvers, guard).stream()
                .filter(engine -> names.add(engine.name()))
                .toList();
    }

    @Override
    public List<String> brokenSolvers() {
        return failures(solvers);
    }

    private static <T> List<T> usable(Map<ServiceReference<?>, Offer<T>> offers, Guard guard) {
        return offers.values().stream()
                .sorted(Offer.BEST_FIRST)
                .flatMap(offer -> offer.get(guard).stream())
                .toList();
    }

    private static <T> List<String> failures(Map<ServiceReference<?>, Offer<T>> offers) {
        return offers.values().stream()
                .flatMap(offer -> offer.failure().stream())
                .sorted()
                .toList();
    }
}
