package org.fahrplan.documents.xml;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A parsed document, which can name the place of each element and attribute. */
public final class XmlDocument {
    private static final int LONGEST_TAG = 200;

    private final Path file;
    private final Node root;
    private final String text;

    XmlDocument(Path file, Node root, String text) {
        this.file = file;
        this.root = root;
        this.text = text;
    }

    public Path file() {
        return file;
    }

    public Node root() {
        return root;
    }

    /** As in {@code situation.xml:14}: the line on which the element begins. It takes a pass over the text. */
    public String place(Node node) {
        return place(node, tag(node), 0);
    }

    /** The attribute's own line. */
    public String place(Node node, String attribute) {
        List<String> tag = tag(node);
        Pattern pattern = Pattern.compile("(^|\\s)" + Pattern.quote(attribute) + "\\s*=");
        return place(
                node,
                tag,
                IntStream.range(0, tag.size())
                        .filter(i -> pattern.matcher(tag.get(i)).find())
                        .findFirst()
                        .orElse(0));
    }

    private String place(Node node, List<String> tag, int index) {
        return file.getFileName() + ":" + (node.line() - Math.max(1, tag.size()) + 1 + index);
    }

    /** The lines of an element's start tag; the parser only tells where it ends. */
    private List<String> tag(Node node) {
        String prefix = node.name().getPrefix();
        String start = "<" + (prefix.isEmpty() ? "" : prefix + ":") + node.localName();
        List<String> lines = text.lines()
                .limit(node.line())
                .skip(Math.max(0, node.line() - LONGEST_TAG))
                .toList();
        for (int i = lines.size() - 1; i >= 0; i--) {
            if (lines.get(i).contains(start)) {
                return lines.subList(i, lines.size());
            }
        }
        return List.of();
    }
}
