package org.fahrplan.core.model;

import java.util.function.Supplier;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;

/**
 * A kind of component, as a bundle offers it.
 *
 * @param bundle that bundle's name, for messages
 */
public record Kind<C, S>(ComponentType<C, S> type, Element<C, S> element, String bundle) {
    /** Runs the bundle's code for one component. Whatever goes wrong there fails this plan alone, by name. */
    public <T> T guard(String id, Supplier<T> call) {
        return Guard.call(name(id) + " of the bundle " + bundle, call);
    }

    /** As in {@code HeatPump "heatPump"}. */
    public String name(String id) {
        return element.name().getLocalPart() + " \"" + id + "\"";
    }
}
