package org.fahrplan.core.plugins;

import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.building.Guard;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.BundleWiring;
import org.slf4j.LoggerFactory;

/**
 * One service of a plug-in. It is activated on first use, and under guard, so that a bundle which cannot start holds up
 * neither the framework nor, more than once, a plan.
 *
 * @param <T> what is made of the service
 */
final class Offer<T> {
    /** The rule for several offers: the higher ranking, then the higher bundle version, then the bundle's name, then the one that the bundle registered first. */
    static final Comparator<Offer<?>> BEST_FIRST = Comparator.<Offer<?>>comparingInt(offer -> offer.ranking)
            .thenComparing(offer -> offer.bundle.getVersion())
            .reversed()
            .thenComparing(offer -> offer.origin.bundle())
            .thenComparing(offer -> (Long) offer.reference.getProperty(Constants.SERVICE_ID));

    /** Plans that do not need the service wait for it too. */
    private static final double ACTIVATION_SECONDS = 5;

    private final BundleContext context;
    private final ServiceReference<?> reference;
    private final Bundle bundle;
    private final Inventory.Origin origin;
    private final int ranking;
    private final BiFunction<Object, Inventory.Origin, T> make;
    private volatile @Nullable T made;
    private volatile @Nullable String failure;
    private volatile boolean withdrawn;

    Offer(
            BundleContext context,
            ServiceReference<?> reference,
            Bundle bundle,
            BiFunction<Object, Inventory.Origin, T> make) {
        this.context = context;
        this.reference = reference;
        this.bundle = bundle;
        this.make = make;
        origin = new Inventory.Origin(
                String.valueOf(bundle.getSymbolicName()), bundle.getVersion().toString());
        ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer rank ? rank : 0;
    }

    /** Empty if the service is gone or broken. */
    synchronized Optional<T> get(Guard guard) {
        if (made == null && failure == null && !withdrawn) {
            try {
                new Guard(Math.min(guard.seconds(), ACTIVATION_SECONDS)).call("The bundle " + origin, this::activate);
            } catch (PlanningException e) {
                failure = e.getMessage();
                LoggerFactory.getLogger(Offer.class).warn("{}", failure);
            }
        }
        return withdrawn ? Optional.empty() : Optional.ofNullable(made);
    }

    Optional<String> failure() {
        return withdrawn || made != null ? Optional.empty() : Optional.ofNullable(failure);
    }

    /** Returns what was made of the service, if anything. */
    Optional<T> withdraw() {
        withdrawn = true;
        return Optional.ofNullable(made);
    }

    /** Keeps the result itself, so that one which comes too late for this plan serves the next. */
    private T activate() {
        Object service = context.getService(reference);
        if (service == null) {
            String name = Objects.toString(reference.getProperty("component.name"), "");
            throw new PlanningException(
                    "The bundle " + origin + " failed: its service " + name + " cannot start: "
                            + ActivationFailure.failure(context, bundle, name),
                    null);
        }
        if (service instanceof ComponentType) {
            loadPackage(service.getClass().getPackageName());
        }
        T result = make.apply(service, origin);
        made = result;
        return result;
    }

    /** A removed bundle loads no more classes, but a plan that has begun with it must be able to finish. */
    private void loadPackage(String name) {
        BundleWiring wiring = bundle.adapt(BundleWiring.class);
        int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
        if (bundle.getBundleId() == 0 || wiring == null) {
            return;
        }
        for (String file : wiring.listResources(name.replace('.', '/'), "*.class", options)) {
            try {
                bundle.loadClass(
                        file.substring(0, file.length() - ".class".length()).replace('/', '.'));
            } catch (ClassNotFoundException | LinkageError e) {
                // If the component needs this class, the plan that finds out names it.
            }
        }
    }
}
