package org.fahrplan.documents.schema;

import static org.fahrplan.api.component.Quantity.TIME;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.series.SeriesElement;

/** Composes the manual's reference, in Markdown, from the same declarations that documents are read by. */
public final class ReferenceWriter {
    private static final String CONFIGURATION = "configuration";
    private static final String SITUATION = "situation";
    private static final String INTRODUCTION = """
            # Reference

            Every element and attribute; [Format](format.md) gives the rules and equations. This page is the output of
            `./fahrplan schema --reference`.

            A plain name is an attribute, and `<Name>` a child element. Units are those that hold if a document
            [states none](#units). Every component also has an `id`, which is the same in both documents.
            """;

    private final StringBuilder out = new StringBuilder(INTRODUCTION);

    /** The table rows of the API's building blocks by their names. They stand once, however many components use them. */
    private final Map<String, Map<Field, List<String>>> blocks = new TreeMap<>();

    private ReferenceWriter() {}

    public static String write(Collection<? extends Element<?, ?>> elements) {
        List<? extends Element<?, ?>> sorted = elements.stream()
                .sorted(Comparator.comparing(
                                (Element<?, ?> element) -> element.name().getLocalPart())
                        .thenComparing(element -> element.name().getNamespaceURI()))
                .toList();
        ReferenceWriter writer = new ReferenceWriter();
        writer.paragraph("Components: "
                + links(sorted.stream().map(element -> element.name().getLocalPart())) + ".");
        writer.section(
                Roots.CONFIGURATION, "The configuration's root.", rows(CONFIGURATION, "", Roots.Configuration.class));
        writer.section(Roots.SITUATION, "The situation's root.", rows(SITUATION, "", Roots.Situation.class));
        writer.units();
        writer.section(
                "Series",
                "The attributes of every series. It has a `value`, a `fileName`, or its values as text.",
                rows("either", "", SeriesElement.class));
        sorted.forEach(writer::component);
        writer.blocks.forEach((name, rows) -> writer.section(
                name,
                "Shared by the components that link here.",
                rows.values().stream().flatMap(List::stream).toList()));
        return writer.out.toString();
    }

    private void units() {
        paragraph("## Units");
        paragraph("Any element may state these, for itself and all inside it.");
        paragraph("| name | default | values |\n|---|---|---|");
        for (UnitAttribute unit : UnitAttribute.values()) {
            out.append(cells(code(unit.attribute()), unit.standard(), String.join(", ", unit.symbols())))
                    .append('\n');
        }
    }

    private void component(Element<?, ?> element) {
        Set<String> used = new TreeSet<>();
        List<String> rows = new ArrayList<>(ownRows(CONFIGURATION, element.configuration(), used));
        rows.addAll(ownRows(SITUATION, element.situation(), used));
        String namespace = element.name().getNamespaceURI();
        section(
                element.name().getLocalPart(),
                text(element.doc())
                        + (namespace.equals(Element.NAMESPACE) ? "" : " Its namespace is " + code(namespace) + ".")
                        + (used.isEmpty() ? "" : " It also takes what is listed under " + links(used.stream()) + "."),
                rows);
    }

    private List<String> ownRows(String document, Class<?> type, Set<String> usedBlocks) {
        Form form = Form.of(type);
        List<String> own = new ArrayList<>();
        for (Parameter parameter : form.parameters()) {
            List<String> rows = rows(document, "", form, parameter);
            Class<?> home = parameter.field().getDeclaringClass().getNestHost();
            if (home.getPackageName().equals(Element.class.getPackageName())) {
                usedBlocks.add(home.getSimpleName());
                List<String> shared = blocks.computeIfAbsent(home.getSimpleName(), name -> new LinkedHashMap<>())
                        .computeIfAbsent(
                                parameter.field(),
                                field -> rows(document, "", Form.of(field.getDeclaringClass()), parameter));
                // A component may have a default of its own.
                if (shared.equals(rows)) {
                    continue;
                }
            }
            own.addAll(rows);
        }
        return own;
    }

    private static List<String> rows(String document, String parent, Class<?> type) {
        Form form = Form.of(type);
        return form.parameters().stream()
                .filter(parameter -> parameter.kind() != Parameter.Kind.OWN_SERIES)
                .flatMap(parameter -> rows(document, parent, form, parameter).stream())
                .toList();
    }

    private static List<String> rows(String document, String parent, Form form, Parameter parameter) {
        boolean row = parameter.kind() == Parameter.Kind.ROW;
        String name = parent
                + (parameter.kind() == Parameter.Kind.ATTRIBUTE ? parameter.name() : "<" + parameter.name() + ">");
        Parameter valued = row ? Form.of(parameter.type()).ownSeries().orElse(parameter) : parameter;
        String symbol = Units.STANDARD.symbol(valued.quantity());
        List<String> rows = new ArrayList<>();
        rows.add(cells(
                code(name),
                document,
                parameter.required() ? "required" : form.defaultOf(parameter).orElse("optional"),
                symbol.equals("1") || valued.quantity() == TIME ? "" : symbol,
                Stream.of(kind(valued), valued.bounds().toString(), row && parameter.list() ? "may repeat" : "")
                        .filter(words -> !words.isEmpty())
                        .collect(Collectors.joining(", ")),
                text(parameter.declared().doc())));
        if (row) {
            rows.addAll(rows(document, name + " ", parameter.type()));
        }
        return rows;
    }

    private static String kind(Parameter parameter) {
        if (parameter.kind() != Parameter.Kind.ATTRIBUTE) {
            return parameter.kind() == Parameter.Kind.ROW ? "element" : "[series](#series)";
        }
        if (parameter.isText() || parameter.isFlag()) {
            return parameter.isText() ? "text" : "true or false";
        }
        String one = parameter.isWhole() ? "whole number" : parameter.quantity() == TIME ? "time stamp" : "number";
        return parameter.list() ? "list of " + one + "s" : one;
    }

    private void section(String title, String description, List<String> rows) {
        paragraph("## " + title);
        paragraph(description);
        if (!rows.isEmpty()) {
            paragraph("| name | document | default | unit | values | meaning |\n|---|---|---|---|---|---|");
            rows.forEach(row -> out.append(row).append('\n'));
        }
    }

    private void paragraph(String text) {
        out.append('\n').append(text).append('\n');
    }

    private static String links(Stream<String> titles) {
        return titles.map(title -> "[" + title + "](#" + title.toLowerCase(Locale.ROOT) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String cells(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private static String text(String plain) {
        return plain.replaceAll("[\\\\|<*]", "\\\\$0").replaceAll("\\s+", " ");
    }
}
