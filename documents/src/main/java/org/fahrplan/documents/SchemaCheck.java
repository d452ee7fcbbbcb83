package org.fahrplan.documents;

import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.PlanningException;
import org.fahrplan.documents.schema.SchemaWriter;
import org.fahrplan.documents.xml.Node;
import org.fahrplan.documents.xml.XmlDocument;
import org.xml.sax.SAXException;

/**
 * Validates the documents against the composed schema. The {@link Binder} has by then reported the usual faults in
 * plainer words; this makes sure that we accept nothing that an editor would mark as wrong.
 */
final class SchemaCheck {
    private SchemaCheck() {}

    static void validate(Collection<? extends Element<?, ?>> elements, List<XmlDocument> documents)
            throws InputException {
        Schema schema = compile(SchemaWriter.write(elements));
        for (XmlDocument document : documents) {
            try {
                document.root().play(schema.newValidatorHandler());
            } catch (SAXException e) {
                throw new InputException(culprit(schema, document) + ": does not follow the schema: " + e.getMessage());
            }
        }
    }

    private static String culprit(Schema schema, XmlDocument document) {
        Node root = document.root();
        for (Node child : root.children()) {
            try {
                new Node(root.name(), root.attributes(), List.of(child), "", root.line())
                        .play(schema.newValidatorHandler());
            } catch (SAXException e) {
                return document.place(child);
            }
        }
        return document.place(root);
    }

    private static Schema compile(Map<String, String> files) {
        // With the vendors' files first, the main one finds its imports already there and opens nothing.
        Deque<Source> sources = new ArrayDeque<>();
        files.forEach((name, text) -> sources.push(new StreamSource(new StringReader(text), "memory:/" + name)));
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            return factory.newSchema(sources.toArray(Source[]::new));
        } catch (SAXException e) {
            throw new PlanningException("The components' XML types make no valid schema: " + e.getMessage(), e);
        }
    }
}
