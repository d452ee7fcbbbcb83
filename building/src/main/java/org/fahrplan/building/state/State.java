package org.fahrplan.building.state;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.building.form.Value;

/**
 * Values of the attributes that pass from plan to plan. It may hold all of a building's, or only some.
 *
 * @param components by component id and the attribute's name, both sorted
 */
public record State(Map<String, Map<String, Value>> components) implements Serializable {
    public static final State EMPTY = new State(Map.of());

    /** Copies the maps, and leaves out components with no values. */
    public State {
        Map<String, Map<String, Value>> sorted = new TreeMap<>();
        components.forEach((id, values) -> sorted.put(id, Collections.unmodifiableMap(new TreeMap<>(values))));
        sorted.values().removeIf(Map::isEmpty);
        components = Collections.unmodifiableMap(sorted);
    }

    public static State of(String id, Map<String, Value> values) {
        return new State(Map.of(id, values));
    }

    /** Those of one component; empty if it has none here. */
    public Map<String, Value> values(String id) {
        return components.getOrDefault(id, Map.of());
    }
}
