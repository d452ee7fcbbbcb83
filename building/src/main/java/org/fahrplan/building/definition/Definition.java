package org.fahrplan.building.definition;

import java.io.Serializable;
import java.util.List;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.jspecify.annotations.Nullable;

/**
 * What a building's two documents say. It holds no code and no series, so it can be serialised, and bound any number of
 * times.
 *
 * @param units those of the configuration's root, which results are given in
 * @param components in the order of their ids
 * @param warnings what was odd in the documents
 */
public record Definition(String id, Units units, Situation situation, List<Component> components, List<String> warnings)
        implements Serializable {
    /**
     * What the situation's root says.
     *
     * @param horizon the one that it states. Series without time stamps begin at its start, whatever is planned
     * @param emissionPrice in ct per kg
     * @param scheduleFile relative to the situation's file
     */
    public record Situation(
            Place place,
            Horizon horizon,
            Units units,
            double emissionPrice,
            @Nullable String scheduleFile) implements Serializable {}

    /** One component, with its element in each document. */
    public record Component(String id, QName element, ElementValues configuration, ElementValues situation)
            implements Serializable {}

    public Definition {
        components = List.copyOf(components);
        warnings = List.copyOf(warnings);
    }
}
