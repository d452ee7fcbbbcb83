package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.building.form.Value;
import org.fahrplan.building.form.ValueText;
import org.fahrplan.building.series.SeriesElement;
import org.fahrplan.documents.xml.Node;
import org.jspecify.annotations.Nullable;

/**
 * Checks an element against the type that declares it, and reads its values. What is wrong is reported, and left out.
 *
 * @param horizon has the zone of time stamps. Without one, as when it is wrong, all else can still be checked
 */
record ElementReader(@Nullable Horizon horizon) {

    /** The others are further attributes that the element may have. */
    ElementValues read(PlacedNode place, Form form, Units outside, List<String> others) {
        Node node = place.node();
        Units units = UnitAttribute.inside(node.attributes(), outside);
        List<ElementValues> children = new ArrayList<>();
        List<String> unknown = List.of();
        Optional<Parameter> own = form.ownSeries();
        if (own.isPresent()) {
            series(place, own.get(), outside, names(form.attributes())).ifPresent(children::add);
        } else {
            unknown = checkUnknown(place, form, others);
            if (!node.text().isEmpty() && form.type() != SeriesElement.class) {
                place.error("holds the text " + Spelling.quote(node.text()) + ", but takes none.");
            }
            match(place, form).forEach((parameter, nodes) -> {
                for (Node child : nodes) {
                    if (parameter.kind() == Parameter.Kind.SERIES) {
                        series(place.child(child), parameter, units, List.of()).ifPresent(children::add);
                    } else {
                        children.add(read(place.child(child), Form.of(parameter.type()), units, List.of()));
                    }
                }
            });
        }
        Map<String, Value> attributes = attributes(place, form, units, unknown);
        return new ElementValues(
                node.localName(),
                place.place(),
                UnitAttribute.among(node.attributes()),
                attributes,
                children,
                form.type() == SeriesElement.class ? node.text() : "");
    }

    /** Empty if it has errors, since it then cannot be fetched. */
    private Optional<ElementValues> series(PlacedNode place, Parameter parameter, Units outside, List<String> others) {
        int before = place.findings().errorCount();
        ElementValues read = read(place, Form.of(SeriesElement.class), outside, others);
        return place.findings().errorCount() > before
                ? Optional.empty()
                : Optional.of(new ElementValues(
                        parameter.name(),
                        read.place(),
                        read.unitAttributes(),
                        read.attributes(),
                        List.of(),
                        read.text()));
    }

    private Map<String, Value> attributes(PlacedNode place, Form form, Units units, List<String> unknown) {
        Map<String, Value> values = new LinkedHashMap<>();
        for (Parameter parameter : form.attributes()) {
            String name = parameter.name();
            String text = place.node().attributes().get(name);
            if (text != null && (horizon != null || !parameter.isTime())) {
                try {
                    values.put(
                            name,
                            ValueText.parse(
                                    parameter,
                                    text,
                                    units,
                                    stamp -> Stamps.within(Objects.requireNonNull(horizon), name, stamp)));
                } catch (IllegalArgumentException e) {
                    place.error(name, String.valueOf(e.getMessage()));
                }
            } else if (text == null && parameter.required() && !misspelt(parameter, unknown, form.attributes())) {
                place.error("needs the attribute " + name + ". "
                        + parameter.declared().doc());
            }
        }
        return values;
    }

    /** Whether an error has already suggested this parameter for an unknown name. */
    private static boolean misspelt(Parameter parameter, Collection<String> present, List<Parameter> known) {
        List<String> names = names(known);
        return present.stream().anyMatch(name -> Spelling.nearest(name, names).equals(Optional.of(parameter.name())));
    }

    /** Returns the unknown attributes. */
    private static List<String> checkUnknown(PlacedNode place, Form form, List<String> others) {
        List<String> known = new ArrayList<>(others);
        known.addAll(names(form.attributes()));
        for (UnitAttribute unit : UnitAttribute.values()) {
            known.add(unit.attribute());
            String symbol = place.node().attributes().get(unit.attribute());
            if (symbol != null && !unit.symbols().contains(symbol)) {
                place.error(
                        unit.attribute(),
                        unit.attribute() + "=" + Spelling.quote(symbol) + " is unknown. Use one of "
                                + String.join(", ", unit.symbols()) + ".");
            }
        }
        List<String> unknown = place.node().attributes().keySet().stream()
                .filter(name -> !known.contains(name))
                .toList();
        unknown.forEach(
                name -> place.error(name, "unknown attribute " + name + ". " + advice(place, name, known, form)));
        return unknown;
    }

    private static String advice(PlacedNode place, String attribute, List<String> known, Form form) {
        if (place.findings().isFull()) {
            return "";
        }
        return form.children().stream()
                .filter(child ->
                        child.kind() == Parameter.Kind.SERIES && child.name().equalsIgnoreCase(attribute))
                .findFirst()
                .map(child -> "It is a series: write <" + child.name() + " value=\"...\"/> inside this element.")
                .orElseGet(() -> Spelling.advice(attribute, known, "Its attributes here are"));
    }

    /** The children by the parameter that they are; unknown, repeated and missing ones are reported. */
    private static Map<Parameter, List<Node>> match(PlacedNode place, Form form) {
        Map<Parameter, List<Node>> matched = new LinkedHashMap<>();
        List<Parameter> known = form.children();
        String namespace = place.node().name().getNamespaceURI();
        for (Node child : place.node().children()) {
            PlacedNode there = place.with(child);
            Parameter parameter = known.stream()
                    .filter(p -> p.name().equals(child.localName()))
                    .findFirst()
                    .orElse(null);
            if (parameter == null) {
                there.error("unknown element <" + child.localName() + ">. "
                        + (names(form.attributes()).contains(child.localName())
                                ? "Write it as an attribute."
                                : Spelling.advice(child.localName(), names(known), "Its elements here are")));
            } else if (!child.name().getNamespaceURI().equals(namespace)) {
                there.error("<" + child.localName() + "> must be in its parent's namespace, " + namespace + ".");
            } else if (matched.containsKey(parameter) && !parameter.list()) {
                there.error("<" + child.localName() + "> occurs twice.");
            } else {
                matched.computeIfAbsent(parameter, key -> new ArrayList<>()).add(child);
            }
        }
        List<String> present =
                place.node().children().stream().map(Node::localName).distinct().toList();
        for (Parameter parameter : known) {
            if (parameter.required() && !matched.containsKey(parameter) && !misspelt(parameter, present, known)) {
                place.error("needs the element <" + parameter.name() + ">. "
                        + parameter.declared().doc());
            }
        }
        return matched;
    }

    private static List<String> names(List<Parameter> parameters) {
        return parameters.stream().map(Parameter::name).toList();
    }
}
