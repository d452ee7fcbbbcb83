package org.fahrplan.documents.schema;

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
import org.fahrplan.documents.xml.Node;
import org.xml.sax.SAXException;

/**
 * Validates the documents against the composed schema. The reader has by then reported the usual faults in
 * plainer words; this makes sure that we accept nothing that an editor would mark as wrong.
 */
public final class SchemaCheck {
    private SchemaCheck() {}

    public static void validate(Collection<? extends Element<?, ?>> elements, List<Node> roots) throws InputException {
        Schema schema = compile(SchemaWriter.write(elements));
        for (Node root : roots) {
            try {
                root.play(schema.newValidatorHandler());
            } catch (SAXException e) {
                throw new InputException(culprit(schema, root) + ": does not follow the schema: " + e.getMessage());
            }
        }
    }

    private static String culprit(Schema schema, Node root) {
        for (Node child : root.children()) {
            try {
                root.with(root.attributes(), List.of(child)).play(schema.newValidatorHandler());
            } catch (SAXException e) {
                return child.location();
            }
        }
        return root.location();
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
