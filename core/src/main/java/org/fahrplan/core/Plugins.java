package org.fahrplan.core;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.solver.Solver;
import org.fahrplan.core.model.Kind;
import org.fahrplan.core.solve.Engine;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The components and solvers that are installed right now. */
@Component(service = Plugins.class)
public final class Plugins {
    private final Map<ServiceReference<?>, Kind<?, ?>> kinds = new ConcurrentHashMap<>();
    private final Map<ServiceReference<?>, Engine> engines = new ConcurrentHashMap<>();

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    <C, S> void addComponent(ComponentType<C, S> type, ServiceReference<?> reference) {
        kinds.put(
                reference,
                new Kind<>(type, type.element(), reference.getBundle().getSymbolicName()));
    }

    void removeComponent(ServiceReference<?> reference) {
        kinds.remove(reference);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSolver(Solver solver, ServiceReference<?> reference) {
        engines.put(
                reference,
                new Engine(solver, solver.name(), reference.getBundle().getSymbolicName()));
    }

    void removeSolver(ServiceReference<?> reference) {
        engines.remove(reference);
    }

    Map<QName, Kind<?, ?>> kinds() {
        Map<QName, Kind<?, ?>> byElement = new HashMap<>();
        ranked(kinds).forEach(kind -> byElement.putIfAbsent(kind.element().name(), kind));
        return byElement;
    }

    /** The best first. */
    List<Engine> engines() {
        return ranked(engines);
    }

    private static <T> List<T> ranked(Map<ServiceReference<?>, T> services) {
        return services.entrySet().stream()
                .sorted((a, b) -> b.getKey().compareTo(a.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }
}
