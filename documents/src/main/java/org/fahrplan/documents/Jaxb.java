package org.fahrplan.documents;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;
import javax.xml.transform.sax.SAXSource;
import org.fahrplan.documents.xml.Node;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.XMLFilterImpl;

/** Unmarshals an element that has been checked. */
final class Jaxb {
    // One context per type: bundles need not agree on names, and a context goes when its bundle does.
    private static final ClassValue<JAXBContext> CONTEXTS = new ClassValue<>() {
        @Override
        protected JAXBContext computeValue(Class<?> type) {
            try {
                // Named directly, since service look-up does not work across bundles.
                return new JAXBContextFactory().createContext(new Class<?>[] {type}, Map.of());
            } catch (JAXBException e) {
                throw new IllegalArgumentException(type.getName() + " is no valid JAXB type: " + e, e);
            }
        }
    };

    private Jaxb() {}

    static <T> T unmarshal(Node node, Class<T> type) {
        XMLFilterImpl reader = new XMLFilterImpl() {
            @Override
            public void parse(InputSource ignored) throws SAXException {
                node.play(getContentHandler());
            }
        };
        try {
            return CONTEXTS.get(type)
                    .createUnmarshaller()
                    .unmarshal(new SAXSource(reader, new InputSource()), type)
                    .getValue();
        } catch (JAXBException e) {
            throw new IllegalArgumentException("JAXB cannot make a " + type.getName() + ": " + e, e);
        }
    }
}
