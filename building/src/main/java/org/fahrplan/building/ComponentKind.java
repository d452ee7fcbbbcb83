package org.fahrplan.building;

import java.util.List;
import java.util.function.Supplier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Inventory;

/**
 * A kind of component, as a bundle offers it.
 *
 * @param rivals other bundles that offer the same element, and are passed over
 */
public record ComponentKind<C, S>(
        ComponentType<C, S> type,
        Element<C, S> element,
        Inventory.Origin origin,
        List<Inventory.Origin> rivals,
        Guard guard) {
    /** Runs the bundle's code for one component. */
    public <T> T call(String id, Supplier<T> call) {
        return guard.call(name(id) + " of the bundle " + origin, call);
    }

    /** Makes the bundle's XML types. This has no time limit, since the time goes into fetching the user's series. */
    public <T> T bind(String id, Supplier<T> call) {
        return Guard.call(name(id) + " of the bundle " + origin, call, () -> false);
    }

    /** As in {@code HeatPump "heatPump"}. */
    public String name(String id) {
        return element.name().getLocalPart() + " \"" + id + "\"";
    }
}
