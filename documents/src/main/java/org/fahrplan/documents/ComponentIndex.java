package org.fahrplan.documents;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.bind.Findings;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.documents.xml.Node;

/** Finds the components in a document, by id. */
final class ComponentIndex {
    private static final int MAX_COMPONENTS = 2000;

    private ComponentIndex() {}

    /**
     * The components by their composed ids. Reports a missing or unusable id, and one that occurs twice.
     *
     * @param leftOut gets each element that is not in the result
     */
    static SortedMap<String, PlacedNode> of(Node root, Findings findings, Consumer<PlacedNode> leftOut)
            throws InputException {
        if (root.children().size() > MAX_COMPONENTS) {
            throw new InputException(root.location() + ": has "
                    + root.children().size() + " components, more than the limit of " + MAX_COMPONENTS
                    + ".");
        }
        SortedMap<String, PlacedNode> places = new TreeMap<>();
        for (Node node : root.children()) {
            String id = node.attributes().getOrDefault("id", "");
            PlacedNode place =
                    new PlacedNode(node, node.localName() + (id.isEmpty() ? "" : " " + Spelling.quote(id)), findings);
            if (id.isEmpty()) {
                place.error("needs the attribute id, which matches it across the two documents.");
                leftOut.accept(place);
                continue;
            }
            if (!Spelling.fitsSchedule(id)) {
                place.error("id", "this id cannot name a group in the schedule file. " + Spelling.NAME_RULE);
            }
            PlacedNode first = places.putIfAbsent(Spelling.composed(id), place);
            if (first != null) {
                place.error("id", "this id is already used at " + first.node().location() + ".");
                leftOut.accept(place);
            }
        }
        return places;
    }
}
