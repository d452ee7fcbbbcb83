package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.documents.xml.Node;

/** Recognises attributes and elements that a component does have, but in the other document. */
final class Misplaced {
    private Misplaced() {}

    /** Reports them, and returns the element without them. */
    static PlacedNode without(PlacedNode place, Class<?> own, Class<?> other, String otherDocument) {
        Set<String> foreign = new HashSet<>(names(other));
        foreign.removeAll(names(own));
        Node node = place.node();
        Map<String, String> attributes = new LinkedHashMap<>(node.attributes());
        for (String name : node.attributes().keySet()) {
            if (foreign.contains(name)) {
                place.error(name, name + " belongs in the " + otherDocument + ". Move it there.");
                attributes.remove(name);
            }
        }
        List<Node> children = new ArrayList<>();
        for (Node child : node.children()) {
            if (foreign.contains(child.localName())) {
                place.child(child).error("belongs in the " + otherDocument + ". Move it there.");
            } else {
                children.add(child);
            }
        }
        return place.with(node.with(attributes, children));
    }

    private static List<String> names(Class<?> type) {
        return Form.of(type).parameters().stream().map(Parameter::name).toList();
    }
}
