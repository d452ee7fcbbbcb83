package org.fahrplan.documents;

import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlDocument;

/**
 * An element that messages can be about.
 *
 * @param subject how they name it, as in {@code HeatPump "heatPump"}
 */
record Place(XmlDocument document, Node node, String subject, Findings findings) {
    Place child(Node child) {
        return new Place(document, child, subject + ", " + child.localName(), findings);
    }

    Place with(Node other) {
        return new Place(document, other, subject, findings);
    }

    void error(String message) {
        findings.error(() -> text(document.place(node), message));
    }

    void error(String attribute, String message) {
        findings.error(() -> text(document.place(node, attribute), message));
    }

    void warning(String message) {
        findings.warning(() -> text(document.place(node), message));
    }

    private String text(String place, String message) {
        return place + ": " + subject + ": " + message;
    }
}
