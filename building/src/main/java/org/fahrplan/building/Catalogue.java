package org.fahrplan.building;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.ComponentType;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Inventory;

/**
 * The components that are installed at one moment.
 *
 * @param broken why each of the further ones cannot be used
 */
public record Catalogue(Map<QName, ComponentKind<?, ?>> kinds, List<String> broken) {
    /** The origin of a plug-in that no bundle offers. */
    public static final Inventory.Origin CLASS_PATH = new Inventory.Origin("class-path", "0.0.0");

    /** Of components from the class path. The first that offers an element is used. */
    public static Catalogue of(List<? extends ComponentType<?, ?>> types, Guard guard) {
        Map<QName, ComponentKind<?, ?>> kinds = new HashMap<>();
        types.forEach(type -> kinds.putIfAbsent(type.element().name(), kind(type, guard)));
        return new Catalogue(kinds, List.of());
    }

    private static <C, S> ComponentKind<C, S> kind(ComponentType<C, S> type, Guard guard) {
        return new ComponentKind<>(type, type.element(), CLASS_PATH, List.of(), guard);
    }

    public List<Element<?, ?>> elements() {
        return kinds.values().stream()
                .<Element<?, ?>>map(ComponentKind::element)
                .toList();
    }
}
