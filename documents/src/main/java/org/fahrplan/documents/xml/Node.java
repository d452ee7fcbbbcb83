package org.fahrplan.documents.xml;

import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/**
 * An XML element.
 *
 * @param attributes by name as written, without those of XML Schema instances
 * @param file the name of its file
 * @param line where it begins
 * @param attributeLines the line of each attribute, if the start tag has several
 */
public record Node(
        QName name,
        Map<String, String> attributes,
        List<Node> children,
        String text,
        String file,
        int line,
        Map<String, Integer> attributeLines) {
    /** The same element with other content. */
    public Node with(Map<String, String> otherAttributes, List<Node> otherChildren) {
        return new Node(name, otherAttributes, otherChildren, text, file, line, attributeLines);
    }

    /** As in {@code situation.xml:14}. */
    public String location() {
        return file + ":" + line;
    }

    /** The name without its namespace. */
    public String localName() {
        return name.getLocalPart();
    }
}
