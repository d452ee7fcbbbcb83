package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.ComponentKind;
import org.fahrplan.building.bind.Findings;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.documents.xml.Node;
import org.jspecify.annotations.Nullable;

/** Reads the components of one building, each from its elements in the two documents. */
final class ComponentReader {
    private static final List<String> ID = List.of("id");

    private final Catalogue catalogue;
    private final ElementReader elements;
    private final Units configurationUnits;
    private final Units situationUnits;

    ComponentReader(Catalogue catalogue, @Nullable Horizon horizon, Units configurationUnits, Units situationUnits) {
        this.catalogue = catalogue;
        this.elements = new ElementReader(horizon);
        this.configurationUnits = configurationUnits;
        this.situationUnits = situationUnits;
    }

    /** The components that can be bound, in the order of their ids. Those with errors are marked in the findings. */
    List<Definition.Component> read(Node configuration, Node situation, Findings findings) throws InputException {
        SortedMap<String, PlacedNode> configured =
                ComponentIndex.of(configuration, findings, place -> check(place, true));
        SortedMap<String, PlacedNode> situated = ComponentIndex.of(situation, findings, place -> check(place, false));
        pairStrays(configuration, configured, situated);
        List<Definition.Component> components = new ArrayList<>();
        configured.forEach((key, place) -> {
            String id = place.node().attributes().getOrDefault("id", key);
            ComponentKind<?, ?> kind = catalogue.kinds().get(place.node().name());
            PlacedNode now = situated.get(key);
            if (now != null && !now.node().name().equals(place.node().name())) {
                if (kind != null) {
                    now.error("is a " + place.node().name().getLocalPart() + " at "
                            + place.node().location()
                            + ". Both documents must use the same element, in the same namespace.");
                }
                check(place, true);
                check(now, false);
            } else if (kind == null) {
                place.error(unknown(place.node().name()));
            } else {
                int before = findings.errorCount();
                components.add(new Definition.Component(
                        id,
                        kind.element().name(),
                        config(kind, place),
                        situation(kind, now != null ? now : absent(place, situation))));
                if (findings.errorCount() > before) {
                    findings.markFaulty(id);
                }
            }
        });
        return components;
    }

    /** Reports what can be found in the configuration, or else in the situation, without the other document. */
    void checkAlone(Node root, boolean configured, Findings findings) throws InputException {
        ComponentIndex.of(root, findings, place -> check(place, configured))
                .values()
                .forEach(place -> check(place, configured));
    }

    /** Reports ids that only the situation has. One that looks misspelt is then read as what it seems to mean. */
    private void pairStrays(Node configuration, Map<String, PlacedNode> configured, Map<String, PlacedNode> situated) {
        Set<String> free = new TreeSet<>(configured.keySet());
        free.removeAll(situated.keySet());
        new TreeMap<>(situated).forEach((id, place) -> {
            if (!configured.containsKey(id)) {
                Optional<String> near = place.findings().isFull() ? Optional.empty() : Spelling.nearest(id, free);
                place.error(
                        "id",
                        configuration.file() + " has no component with this id. "
                                + near.map(other -> "Did you mean \"" + other + "\"?")
                                        .orElseGet(() -> "Its ids are: " + Spelling.list(configured.keySet())));
                if (near.isPresent()) {
                    free.remove(near.get());
                    situated.put(near.get(), place);
                } else {
                    check(place, false);
                }
            }
        });
    }

    /** Reports the errors within an element that has no partner in the other document. */
    private void check(PlacedNode place, boolean configured) {
        ComponentKind<?, ?> kind = catalogue.kinds().get(place.node().name());
        if (kind == null) {
            place.error(unknown(place.node().name()));
        } else if (configured) {
            config(kind, place);
        } else {
            situation(kind, place);
        }
    }

    /** An empty element stands in for a component that the situation leaves out. */
    private static PlacedNode absent(PlacedNode configured, Node situation) {
        int afterRoot = situation.attributeLines().values().stream().reduce(situation.line(), Math::max);
        Node empty = new Node(configured.node().name(), Map.of(), List.of(), "", situation.file(), afterRoot, Map.of());
        return new PlacedNode(empty, configured.subject() + " (missing from this file)", configured.findings());
    }

    private String unknown(QName name) {
        Set<String> known = new TreeSet<>();
        for (QName other : catalogue.kinds().keySet()) {
            if (other.getLocalPart().equals(name.getLocalPart())) {
                return "<" + name.getLocalPart() + "> must be in the namespace " + other.getNamespaceURI() + ".";
            }
            known.add(other.getLocalPart());
        }
        return "unknown element <" + name.getLocalPart() + ">: no installed bundle offers it. "
                + Spelling.nearest(name.getLocalPart(), known)
                        .map(near -> "Did you mean " + near + "? ")
                        .orElse("")
                + (known.isEmpty()
                        ? "No components are installed."
                        : "The known components are: " + String.join(", ", known) + ".")
                + catalogue.broken().stream().map(reason -> " " + reason).collect(Collectors.joining());
    }

    private ElementValues config(ComponentKind<?, ?> kind, PlacedNode place) {
        Class<?> type = kind.element().configuration();
        PlacedNode own = Misplaced.without(place, type, kind.element().situation(), "situation");
        return elements.read(own, Form.of(type), configurationUnits, ID);
    }

    private ElementValues situation(ComponentKind<?, ?> kind, PlacedNode place) {
        Class<?> type = kind.element().situation();
        PlacedNode own = Misplaced.without(place, type, kind.element().configuration(), "configuration");
        return elements.read(own, Form.of(type), situationUnits, ID);
    }
}
