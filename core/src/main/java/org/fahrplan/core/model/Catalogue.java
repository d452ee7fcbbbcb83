package org.fahrplan.core.model;

import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Element;

/**
 * The components that are installed at one moment.
 *
 * @param broken why each of the further ones cannot be used
 */
public record Catalogue(Map<QName, Kind<?, ?>> kinds, List<String> broken) {
    public List<Element<?, ?>> elements() {
        return kinds.values().stream().<Element<?, ?>>map(Kind::element).toList();
    }
}
