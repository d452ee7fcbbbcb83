package org.fahrplan.documents;

import org.fahrplan.building.bind.Findings;
import org.fahrplan.building.definition.Place;
import org.fahrplan.documents.xml.Node;

/**
 * An element that messages can be about.
 *
 * @param subject how they name it, as in {@code HeatPump "heatPump"}
 */
record PlacedNode(Node node, String subject, Findings findings) {
    Place place() {
        return new Place(node.file(), node.line(), node.attributeLines(), subject);
    }

    PlacedNode child(Node child) {
        return new PlacedNode(child, subject + ", " + child.localName(), findings);
    }

    PlacedNode with(Node other) {
        return new PlacedNode(other, subject, findings);
    }

    void error(String message) {
        findings.error(place(), message);
    }

    void error(String attribute, String message) {
        findings.error(place().at(attribute), message);
    }
}
