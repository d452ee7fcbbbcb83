package org.fahrplan.building.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.Spelling;

/** Finds circuits that only one component names. Nothing could flow on them, so the name is probably misspelt. */
final class Circuits {
    private record Mention(Place place, String attribute) {}

    private final Map<String, Map<String, Mention>> byCircuit = new TreeMap<>();

    /** Notes that a component's attribute names a circuit, if only by its default. */
    void note(String circuit, String id, Place place, String attribute) {
        byCircuit.computeIfAbsent(circuit, key -> new HashMap<>()).putIfAbsent(id, new Mention(place, attribute));
    }

    void review(Findings findings) {
        byCircuit.forEach((circuit, mentions) -> {
            if (mentions.size() == 1 && !circuit.equals(Carrier.MAIN)) {
                Mention only = mentions.values().iterator().next();
                List<String> others = byCircuit.keySet().stream()
                        .filter(other -> !other.equals(circuit))
                        .toList();
                String advice =
                        others.isEmpty() ? "" : " " + Spelling.advice(circuit, others, "The other circuits are");
                findings.error(
                        only.place.at(only.attribute),
                        only.attribute + "=" + Spelling.quote(circuit)
                                + " names a circuit that no other component is on, so it is probably misspelt."
                                + advice);
            }
        });
    }
}
