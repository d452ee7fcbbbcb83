package org.fahrplan.documents.schema;

import static org.fahrplan.api.component.Quantity.TIME;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.XMLConstants;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Bounds;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.series.SeriesElement;
import org.fahrplan.documents.xml.XmlWriter;

/** Composes the XML Schema of both documents from the components' XML types: one file per namespace. */
public final class SchemaWriter {
    public static final String MAIN = "fahrplan.xsd";

    private final XmlWriter out = new XmlWriter();

    private SchemaWriter() {}

    /** The files by name, the main one first. */
    public static Map<String, String> write(Collection<? extends Element<?, ?>> elements) {
        Map<String, List<Element<?, ?>>> byNamespace = new TreeMap<>();
        elements.stream()
                .sorted(Comparator.comparing(element -> element.name().getLocalPart()))
                .forEach(element -> byNamespace
                        .computeIfAbsent(element.name().getNamespaceURI(), key -> new ArrayList<>())
                        .add(element));
        List<Element<?, ?>> own = Objects.requireNonNullElse(byNamespace.remove(Element.NAMESPACE), List.of());
        List<String> vendors = List.copyOf(byNamespace.keySet());
        Map<String, String> files = new LinkedHashMap<>();
        files.put(MAIN, new SchemaWriter().file(Element.NAMESPACE, own, vendors));
        byNamespace.forEach((namespace, theirs) -> files.put(
                vendorFile(vendors.indexOf(namespace)), new SchemaWriter().file(namespace, theirs, List.of())));
        return files;
    }

    private static String vendorFile(int index) {
        return "vendor-" + (index + 1) + ".xsd";
    }

    private String file(String namespace, List<Element<?, ?>> elements, List<String> vendors) {
        List<String> head =
                new ArrayList<>(List.of("xmlns:xs", XMLConstants.W3C_XML_SCHEMA_NS_URI, "xmlns", namespace));
        for (int i = 0; i < vendors.size(); i++) {
            head.addAll(List.of("xmlns:v" + i, vendors.get(i)));
        }
        head.addAll(List.of("targetNamespace", namespace, "elementFormDefault", "qualified"));
        begin("schema", head.toArray(String[]::new));
        for (int i = 0; i < vendors.size(); i++) {
            leaf("import", "namespace", vendors.get(i), "schemaLocation", vendorFile(i));
        }
        if (namespace.equals(Element.NAMESPACE)) {
            root(Roots.CONFIGURATION, Roots.Configuration.class, "configuration", vendors.size());
            root(Roots.SITUATION, Roots.Situation.class, "situation", vendors.size());
        }
        // A component has one name but two types, so its elements are local to a group for each document.
        group("configuration", elements, Element::configuration);
        group("situation", elements, Element::situation);
        sharedTypes();
        return end(1).out.toString();
    }

    private void root(String name, Class<?> type, String group, int vendors) {
        begin("element", "name", name).begin("complexType");
        begin("choice", "minOccurs", "0", "maxOccurs", "unbounded").leaf("group", "ref", group);
        for (int i = 0; i < vendors; i++) {
            leaf("group", "ref", "v" + i + ":" + group);
        }
        end(1).attributes(Form.of(type)).leaf("attributeGroup", "ref", "units").end(2);
    }

    private void group(String name, List<Element<?, ?>> elements, Function<Element<?, ?>, Class<?>> type) {
        begin("group", "name", name).begin("choice");
        for (Element<?, ?> element : elements) {
            begin("element", "name", element.name().getLocalPart())
                    .doc(element.doc())
                    .begin("complexType");
            content(Form.of(type.apply(element)));
            leaf("attribute", "name", "id", "type", "xs:string", "use", "required")
                    .end(2);
        }
        end(2);
    }

    private void content(Form form) {
        if (form.ownSeries().isPresent()) {
            begin("simpleContent")
                    .begin("extension", "base", "series")
                    .attributes(form)
                    .end(2);
            return;
        }
        // Children come in any order. Where one may repeat, XML Schema 1.0 cannot also count the others.
        boolean repeats = form.children().stream().anyMatch(Parameter::list);
        if (!form.children().isEmpty()) {
            if (repeats) {
                begin("choice", "minOccurs", "0", "maxOccurs", "unbounded");
            } else {
                begin("all");
            }
            form.children().forEach(child -> child(child, child.required() || repeats ? "1" : "0"));
            end(1);
        }
        attributes(form).leaf("attributeGroup", "ref", "units");
    }

    private void child(Parameter child, String minOccurs) {
        if (child.kind() == Parameter.Kind.SERIES) {
            begin("element", "name", child.name(), "type", "series", "minOccurs", minOccurs)
                    .doc(child)
                    .end(1);
        } else {
            begin("element", "name", child.name(), "minOccurs", minOccurs)
                    .doc(child)
                    .begin("complexType");
            content(Form.of(child.type()));
            end(2);
        }
    }

    private SchemaWriter attributes(Form form) {
        for (Parameter parameter : form.attributes()) {
            List<String> head = new ArrayList<>(List.of("name", parameter.name()));
            head.addAll(List.of("use", parameter.required() ? "required" : "optional"));
            form.defaultOf(parameter).ifPresent(value -> head.addAll(List.of("default", value)));
            begin("attribute", head.toArray(String[]::new)).doc(parameter).begin("simpleType");
            begin("restriction", "base", base(parameter));
            Bounds bounds = parameter.bounds();
            if (!parameter.list() && Double.isFinite(bounds.min())) {
                leaf(bounds.aboveMin() ? "minExclusive" : "minInclusive", "value", Units.number(bounds.min()));
            }
            if (!parameter.list() && Double.isFinite(bounds.max())) {
                leaf("maxInclusive", "value", Units.number(bounds.max()));
            }
            end(3);
        }
        return this;
    }

    private static String base(Parameter parameter) {
        if (parameter.isText() || parameter.list() || parameter.quantity() == TIME) {
            return "xs:string";
        }
        if (parameter.isFlag()) {
            return "xs:boolean";
        }
        return parameter.isWhole() ? "xs:int" : "xs:double";
    }

    private void sharedTypes() {
        begin("complexType", "name", "series").begin("simpleContent").begin("extension", "base", "xs:string");
        attributes(Form.of(SeriesElement.class))
                .leaf("attributeGroup", "ref", "units")
                .end(3);
        begin("attributeGroup", "name", "units");
        for (UnitAttribute unit : UnitAttribute.values()) {
            begin("attribute", "name", unit.attribute()).begin("simpleType").begin("restriction", "base", "xs:token");
            unit.symbols().forEach(symbol -> leaf("enumeration", "value", symbol));
            end(3);
        }
        end(1);
    }

    private SchemaWriter doc(Parameter parameter) {
        String symbol = parameter.quantity() == TIME ? "1" : Units.STANDARD.symbol(parameter.quantity());
        return doc(parameter.declared().doc() + (symbol.equals("1") ? "" : " Default unit: " + symbol + "."));
    }

    private SchemaWriter doc(String text) {
        begin("annotation").out.leaf("xs:documentation", Map.of(), text);
        return end(1);
    }

    private SchemaWriter begin(String tag, String... attributes) {
        out.begin("xs:" + tag, pairs(attributes));
        return this;
    }

    private SchemaWriter leaf(String tag, String... attributes) {
        out.leaf("xs:" + tag, pairs(attributes), "");
        return this;
    }

    private SchemaWriter end(int count) {
        for (int i = 0; i < count; i++) {
            out.end();
        }
        return this;
    }

    private static Map<String, String> pairs(String... namesAndValues) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            attributes.put(namesAndValues[i], namesAndValues[i + 1]);
        }
        return attributes;
    }
}
