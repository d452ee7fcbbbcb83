package org.fahrplan.core.read;

import java.util.SortedMap;
import java.util.TreeMap;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.core.xml.Node;
import org.fahrplan.core.xml.XmlDocument;

/** Finds the components in a document, by id. */
final class ComponentIndex {
    private static final int MAX_COMPONENTS = 2000;
    private static final int LONGEST_ID = 200;

    private ComponentIndex() {}

    /** Reports a missing or unusable id, and one that occurs twice. */
    static SortedMap<String, Place> of(XmlDocument document, Findings findings) throws InputException {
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
                continue;
            }
            if (id.contains("/")
                    || id.equals(".")
                    || id.length() > LONGEST_ID
                    || id.chars().anyMatch(Character::isISOControl)) {
                place.error(
                        "id",
                        "this id cannot name a group in the schedule file. An id has at most " + LONGEST_ID
                                + " characters, no slash and no control character, and is not a single dot.");
            }
            Place first = places.putIfAbsent(id, place);
            if (first != null) {
                place.error("id", "this id is already used at " + document.place(first.node()) + ".");
            }
        }
        return places;
    }
}
