package org.fahrplan.building.definition;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.form.Value;

/**
 * What one element states: a component, one of its rows, or a series. Defaults are not filled in.
 *
 * @param unitAttributes the units that it sets, by attribute, such as {@code powerUnit}
 * @param children its series and rows, in their order. A row that is itself a series has that series as its one child
 * @param text the inline values of a series; else empty
 */
public record ElementValues(
        String name,
        Place place,
        Map<String, String> unitAttributes,
        Map<String, Value> attributes,
        List<ElementValues> children,
        String text)
        implements Serializable {
    public ElementValues {
        unitAttributes = Collections.unmodifiableMap(new LinkedHashMap<>(unitAttributes));
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        children = List.copyOf(children);
    }

    /** The units in force inside it. */
    public Units units(Units outside) {
        return UnitAttribute.inside(unitAttributes, outside);
    }
}
