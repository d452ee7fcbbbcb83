package org.fahrplan.documents.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.fahrplan.api.plan.InputException;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;

/** Parses a user's XML file. It accepts no DOCTYPE, and so opens nothing but that file. */
public final class XmlParser extends DefaultHandler2 {
    private static final int MAX_BYTES = 32 << 20;
    private static final int MAX_DEPTH = 16;
    private static final int MAX_ELEMENTS = 200_000;
    private static final int MAX_ATTRIBUTES = 1_000_000;

    /** What to try, by a piece of the parser's message. */
    private static final Map<String, String> ADVICE = Map.of(
            "in prolog", "The file must begin with <?xml or with its root element. Is it the right file?",
            "[xX][mM][lL]", "Move <?xml ...?> to the very beginning of the file.",
            "entity reference", "Write & as &amp;.",
            "reference to entity", "Write & as &amp;.",
            "but not declared", "Write the character itself.",
            "Open quote", "Put the value in straight quotes.",
            "within the same entity", "The file ends too early: is it cut short, or is an end tag missing?");

    private static final int LONGEST_TAG = 200;
    private static final Pattern ATTRIBUTE = Pattern.compile("(?:^|\\s)([^\\s=]++)\\s*+=");

    private record Open(
            QName name,
            Map<String, String> attributes,
            List<Node> children,
            StringBuilder text,
            int line,
            Map<String, Integer> attributeLines) {}

    private final String fileName;
    private final List<String> lines;

    private final Deque<Open> open = new ArrayDeque<>();
    private final List<Node> top = new ArrayList<>();
    private @Nullable Locator locator;
    private int lastTagEnd = 1;
    private int elements;
    private int attributeCount;

    private XmlParser(String fileName, String text) {
        this.fileName = fileName;
        lines = text.lines().toList();
    }

    /** Returns the root. */
    public static Node parse(Path file, Consumer<String> warnings) throws InputException {
        String text = XmlText.of(String.valueOf(file.getFileName()), bytes(file), warnings);
        XmlParser handler = new XmlParser(String.valueOf(file.getFileName()), text);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            XMLReader reader = factory.newSAXParser().getXMLReader();
            reader.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            reader.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            reader.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            reader.setContentHandler(handler);
            reader.setErrorHandler(handler);
            reader.parse(new InputSource(new StringReader(text)));
        } catch (SAXParseException e) {
            throw new InputException(file.getFileName() + ":" + Math.max(1, e.getLineNumber()) + ": "
                    + advised(String.valueOf(e.getMessage())));
        } catch (SAXException | IOException e) {
            throw new InputException(file.getFileName() + ":1: cannot be read as XML: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return handler.top.get(0);
    }

    private static String advised(String message) {
        return ADVICE.entrySet().stream()
                .filter(advice -> message.contains(advice.getKey()))
                .findFirst()
                .map(advice -> message + " " + advice.getValue())
                .orElse(message);
    }

    private static byte[] bytes(Path file) throws InputException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": is a folder, not an XML file.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(file + ": is larger than the limit of " + (MAX_BYTES >> 20)
                        + " MB. Keep long series in files of their own.");
            }
            if (bytes.length == 0) {
                throw new InputException(file + ": is empty.");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file.");
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read it.");
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage());
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) throws SAXException {
        throw new SAXParseException("A DOCTYPE is not accepted. Remove it.", locator);
    }

    @Override
    public void startElement(String uri, String localName, String qualified, Attributes list) throws SAXException {
        if (open.size() >= MAX_DEPTH) {
            throw new SAXParseException("Elements are nested deeper than the limit of " + MAX_DEPTH + ".", locator);
        }
        if (++elements > MAX_ELEMENTS) {
            throw new SAXParseException("There are more elements than the limit of " + MAX_ELEMENTS + ".", locator);
        }
        attributeCount += list.getLength();
        if (attributeCount > MAX_ATTRIBUTES) {
            throw new SAXParseException("There are more attributes than the limit of " + MAX_ATTRIBUTES + ".", locator);
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < list.getLength(); i++) {
            if (!list.getURI(i).equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
                attributes.put(list.getQName(i), list.getValue(i).strip());
            }
        }
        QName name = new QName(uri, localName, qualified.substring(0, Math.max(0, qualified.indexOf(':'))));
        // The parser only tells where a tag ends.
        int end = Math.min(lines.size(), locator == null ? 1 : locator.getLineNumber());
        int begin = IntStream.iterate(end, at -> at >= Math.max(lastTagEnd, end - LONGEST_TAG), at -> at - 1)
                .filter(at -> lines.get(at - 1).contains("<" + qualified))
                .findFirst()
                .orElse(end);
        Map<String, Integer> attributeLines = new HashMap<>();
        // From the last line up, since the next element may begin there.
        for (int at = end; at >= begin && begin < end; at--) {
            int number = at;
            ATTRIBUTE
                    .matcher(lines.get(at - 1))
                    .results()
                    .filter(found -> attributes.containsKey(found.group(1)))
                    .forEach(found -> attributeLines.put(found.group(1), number));
        }
        lastTagEnd = end;
        open.push(new Open(name, attributes, new ArrayList<>(), new StringBuilder(), begin, attributeLines));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        open.element().text.append(text, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String qualified) {
        Open done = open.pop();
        Node node = new Node(
                done.name,
                done.attributes,
                done.children,
                done.text.toString().strip(),
                fileName,
                done.line,
                done.attributeLines);
        (open.isEmpty() ? top : open.element().children).add(node);
    }
}
