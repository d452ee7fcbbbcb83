package org.fahrplan.documents.xml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;

/** Writes elements as an indented document. */
public final class XmlWriter {
    private final StringBuilder out = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    /** Opens an element, until {@link #end}. */
    public void begin(String tag, Map<String, String> attributes) {
        line(start(tag, attributes) + ">");
        open.push(tag);
    }

    /** An element without children. Its text may be empty. */
    public void leaf(String tag, Map<String, String> attributes, String text) {
        line(start(tag, attributes) + (text.isEmpty() ? "/>" : ">" + escape(text) + "</" + tag + ">"));
    }

    public void end() {
        line("</" + open.pop() + ">");
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private void line(String text) {
        out.append("  ".repeat(open.size())).append(text).append('\n');
    }

    private static String start(String tag, Map<String, String> attributes) {
        StringBuilder text = new StringBuilder("<").append(tag);
        // A parser would turn a plain tab or line break in a value into a space.
        attributes.forEach((name, value) -> text.append(' ')
                .append(name)
                .append("=\"")
                .append(escape(value)
                        .replace("\t", "&#9;")
                        .replace("\n", "&#10;")
                        .replace("\r", "&#13;"))
                .append('"'));
        return text.toString();
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
