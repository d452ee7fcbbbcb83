package org.fahrplan.building.bind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fahrplan.api.component.Carrier;
import org.fahrplan.building.Device;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;

/** Finds circuits that only one component names. Nothing could flow on them, so the name is probably misspelt. */
final class Circuits {
    private record Mention(Object where, String attribute) {}

    private Circuits() {}

    static void review(List<Device<?, ?>> devices, Function<Object, Optional<Place>> placeOf, Findings findings) {
        Map<String, Map<String, Mention>> byCircuit = new TreeMap<>();
        for (Device<?, ?> device : devices) {
            for (Object parameters : List.of(device.config(), device.situation())) {
                collect(parameters, (circuit, mention) -> byCircuit
                        .computeIfAbsent(circuit, key -> new HashMap<>())
                        .putIfAbsent(device.id(), mention));
            }
        }
        byCircuit.forEach((circuit, mentions) -> {
            if (mentions.size() == 1 && !circuit.equals(Carrier.MAIN)) {
                Mention only = mentions.values().iterator().next();
                List<String> others = byCircuit.keySet().stream()
                        .filter(other -> !other.equals(circuit))
                        .toList();
                String advice =
                        others.isEmpty() ? "" : " " + Spelling.advice(circuit, others, "The other circuits are");
                placeOf.apply(only.where)
                        .ifPresent(place -> findings.error(
                                place.at(only.attribute),
                                only.attribute + "=" + Spelling.quote(circuit)
                                        + " names a circuit that no other component is on, so it is probably misspelt."
                                        + advice));
            }
        });
    }

    private static void collect(Object parameters, BiConsumer<String, Mention> found) {
        for (Parameter parameter : Form.of(parameters.getClass()).parameters()) {
            for (Object item : parameter.items(parameters)) {
                if (parameter.kind() == Parameter.Kind.ROW) {
                    collect(item, found);
                } else if (parameter.declared().circuit()) {
                    found.accept(item.toString(), new Mention(parameters, parameter.name()));
                }
            }
        }
    }
}
