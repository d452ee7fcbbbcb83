package org.fahrplan.core.xml;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A parsed document, which can name the place of each element and attribute. */
public final class XmlDocument {
    private static final int LONGEST_TAG = 200;

    private final Path file;
    private final Node root;
    private final List<String> lines;

    XmlDocument(Path file, Node root, String text) {
        this.file = file;
        this.root = root;
        this.lines = text.lines().toList();
    }

    public Path file() {
        return file;
    }

    public Node root() {
        return root;
    }

    /** As in {@code situation.xml:14}: the line on which the element begins. */
    public String place(Node node) {
        return file.getFileName() + ":" + firstLine(node);
    }

    /** The attribute's own line; the parser only tells where the tag ends. */
    public String place(Node node, String attribute) {
        int first = firstLine(node);
        Pattern pattern = Pattern.compile("(^|\\s)" + Pattern.quote(attribute) + "\\s*=");
        for (int line = first; first < node.line() && line <= Math.min(node.line(), lines.size()); line++) {
            if (pattern.matcher(lines.get(line - 1)).find()) {
                return file.getFileName() + ":" + line;
            }
        }
        return place(node);
    }

    private int firstLine(Node node) {
        String prefix = node.name().getPrefix();
        String tag = "<" + (prefix.isEmpty() ? "" : prefix + ":") + node.localName();
        for (int line = Math.min(node.line(), lines.size()); line > Math.max(0, node.line() - LONGEST_TAG); line--) {
            if (lines.get(line - 1).contains(tag)) {
                return line;
            }
        }
        return node.line();
    }
}
