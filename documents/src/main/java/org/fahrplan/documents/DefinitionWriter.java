package org.fahrplan.documents;

import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fahrplan.api.component.Element;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.Catalogue;
import org.fahrplan.building.definition.Definition;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.building.series.SeriesElement;
import org.fahrplan.documents.schema.Roots;
import org.fahrplan.documents.xml.XmlWriter;

/** Writes a definition as its two documents, in the units that it was stated in. Comments and layout are not kept. */
public record DefinitionWriter(Definition definition, Catalogue catalogue) {
    public String configuration() {
        return document(Roots.CONFIGURATION, UnitAttribute.setting(definition.units(), Units.STANDARD), true);
    }

    public String situation() {
        Definition.Situation situation = definition.situation();
        Horizon horizon = situation.horizon();
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("nbsOfTimeUnits", new Value.Amount(horizon.units()));
        values.put("hoursPerTimeUnit", new Value.Amount(horizon.hoursPerUnit()));
        values.put("start", new Value.Text(horizon.iso(0)));
        if (!(horizon.start().getZone() instanceof ZoneOffset)) {
            values.put("timeZone", new Value.Text(horizon.start().getZone().getId()));
        }
        Optional.ofNullable(situation.scheduleFile())
                .ifPresent(file -> values.put("fileNameHDF5", new Value.Text(file)));
        if (situation.emissionPrice() != 0) {
            values.put("emissionPrice", new Value.Amount(situation.emissionPrice()));
        }
        Map<String, String> attributes = texts(values, Form.of(Roots.Situation.class), situation.units());
        attributes.putAll(UnitAttribute.setting(situation.units(), definition.units()));
        return document(Roots.SITUATION, attributes, false);
    }

    private String document(String root, Map<String, String> attributes, boolean configuration) {
        XmlWriter out = new XmlWriter();
        Map<String, String> head = head(Element.NAMESPACE, "", definition.id());
        head.putAll(attributes);
        out.begin(root, head);
        for (Definition.Component component : definition.components()) {
            Element<?, ?> type = Objects.requireNonNull(
                            catalogue.kinds().get(component.element()), () -> "No bundle offers " + component.element())
                    .element();
            Map<String, String> own = head(component.element().getNamespaceURI(), Element.NAMESPACE, component.id());
            if (configuration) {
                write(out, component.configuration(), Form.of(type.configuration()), definition.units(), own);
            } else {
                write(
                        out,
                        component.situation(),
                        Form.of(type.situation()),
                        definition.situation().units(),
                        own);
            }
        }
        out.end();
        return out.toString();
    }

    private static Map<String, String> head(String namespace, String outside, String id) {
        Map<String, String> attributes = new LinkedHashMap<>();
        if (!namespace.equals(outside)) {
            attributes.put("xmlns", namespace);
        }
        attributes.put("id", id);
        return attributes;
    }

    private void write(XmlWriter out, ElementValues element, Form form, Units outside, Map<String, String> head) {
        Units units = element.units(outside);
        Map<String, String> attributes = new LinkedHashMap<>(head);
        attributes.putAll(texts(element.attributes(), form, units));
        attributes.putAll(element.unitAttributes());
        if (form.ownSeries().isPresent()) {
            ElementValues series = element.children().get(0);
            attributes.putAll(texts(series.attributes(), Form.of(SeriesElement.class), units));
            out.leaf(element.name(), attributes, series.text());
        } else if (element.children().isEmpty()) {
            out.leaf(element.name(), attributes, element.text());
        } else {
            out.begin(element.name(), attributes);
            for (ElementValues child : element.children()) {
                Parameter parameter = form.child(child.name());
                write(
                        out,
                        child,
                        Form.of(parameter.kind() == Parameter.Kind.ROW ? parameter.type() : SeriesElement.class),
                        units,
                        Map.of());
            }
            out.end();
        }
    }

    private Map<String, String> texts(Map<String, Value> values, Form form, Units units) {
        Map<String, String> texts = new LinkedHashMap<>();
        values.forEach((name, value) -> texts.put(
                name,
                ValueText.format(
                        form.attribute(name),
                        value,
                        units,
                        definition.situation().horizon())));
        return texts;
    }
}
