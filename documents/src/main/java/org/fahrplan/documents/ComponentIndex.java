package org.fahrplan.documents;

import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlDocument;

/** Finds the components in a document, by id. */
final class ComponentIndex {
    private static final int MAX_COMPONENTS = 2000;

    private ComponentIndex() {}

    /**
     * The components by their composed ids. Reports a missing or unusable id, and one that occurs twice.
     *
     * @param leftOut gets each element that is not in the result
     */
    static SortedMap<String, Place> of(XmlDocument document, Findings findings, Consumer<Place> leftOut)
            throws InputException {
        if (document.root().children().size() > MAX_COMPONENTS) {
            throw new InputException(document.place(document.root()) + ": has "
                    + document.root().children().size() + " components, more than the limit of " + MAX_COMPONENTS
                    + ".");
        }
        SortedMap<String, Place> places = new TreeMap<>();
        for (Node node : document.root().children()) {
            String id = node.attributes().getOrDefault("id", "");
            Place place = new Place(
                    document, node, node.localName() + (id.isEmpty() ? "" : " " + Spelling.quote(id)), findings);
            if (id.isEmpty()) {
                place.error("needs the attribute id, which matches it across the two documents.");
                leftOut.accept(place);
                continue;
            }
            if (!Spelling.fitsSchedule(id)) {
                place.error("id", "this id cannot name a group in the schedule file. " + Spelling.NAME_RULE);
            }
            Place first = places.putIfAbsent(Spelling.composed(id), place);
            if (first != null) {
                place.error(
                        "id",
                        "this id is already used at " + (findings.isFull() ? "" : document.place(first.node())) + ".");
                leftOut.accept(place);
            }
        }
        return places;
    }
}
