package org.fahrplan.documents;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.namespace.QName;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.UnitAttribute;
import org.fahrplan.documents.schema.SeriesElement;
import org.fahrplan.documents.xml.Node;
import org.jspecify.annotations.Nullable;

/** Makes a component's parameters from its element: checks it, converts its units, and reads its series. */
final class Binder {
    /** An element that is ready for JAXB, and what is to be put into the result afterwards. */
    private record Checked(
            Place place, Node standard, Map<Parameter, Series> series, Map<Parameter, List<Checked>> rows) {}

    private final @Nullable SeriesLoader loader;
    private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();

    /** Without a loader, as when the horizon is wrong, elements can still be checked for further errors. */
    Binder(@Nullable SeriesLoader loader) {
        this.loader = loader;
    }

    /** Where parameters, a row or a series came from. */
    Optional<Place> placeOf(Object bound) {
        return Optional.ofNullable(places.get(bound));
    }

    /**
     * Empty if there were errors, which are then reported.
     *
     * @param others further attributes that the element may have
     */
    <T> Optional<T> bind(Place place, Class<T> type, Units outside, List<String> others) {
        int before = place.findings().errorCount();
        Checked checked = check(place, place.node().name(), Form.of(type), outside, others);
        if (place.findings().errorCount() > before) {
            return Optional.empty();
        }
        T bound = Jaxb.unmarshal(checked.standard, type);
        complete(bound, checked);
        return Optional.of(bound);
    }

    private void complete(Object bound, Checked checked) {
        places.put(bound, checked.place);
        checked.series.forEach((parameter, series) -> parameter.set(bound, series));
        checked.rows.forEach((parameter, rows) -> {
            List<?> items = parameter.items(bound);
            for (int i = 0; i < rows.size(); i++) {
                complete(items.get(i), rows.get(i));
            }
        });
    }

    private Checked check(Place place, QName name, Form form, Units outside, List<String> others) {
        Node node = place.node();
        Units units = UnitAttribute.inside(node.attributes(), outside);
        Map<Parameter, Series> series = new HashMap<>();
        Map<Parameter, List<Checked>> rows = new HashMap<>();
        List<Node> children = new ArrayList<>();
        Optional<Parameter> own = form.ownSeries();
        if (own.isPresent()) {
            series(place, own.get(), outside, names(form.attributes()))
                    .ifPresent(values -> series.put(own.get(), values));
        } else {
            checkUnknown(place, form, others);
            if (!node.text().isEmpty() && form.type() != SeriesElement.class) {
                place.error("holds the text " + Spelling.quote(node.text()) + ", but takes none.");
            }
            match(place, form).forEach((parameter, nodes) -> {
                for (Node child : nodes) {
                    if (parameter.kind() == Parameter.Kind.SERIES) {
                        series(place.child(child), parameter, units, List.of())
                                .ifPresent(values -> series.put(parameter, values));
                    } else {
                        Checked row = check(
                                place.child(child), parameter.jaxbName(), Form.of(parameter.type()), units, List.of());
                        rows.computeIfAbsent(parameter, key -> new ArrayList<>())
                                .add(row);
                        children.add(row.standard);
                    }
                }
            });
        }
        return new Checked(
                place, new Node(name, attributes(place, form, units), children, "", node.line()), series, rows);
    }

    private Optional<Series> series(Place place, Parameter parameter, Units outside, List<String> others) {
        Optional<Series> series = bind(place, SeriesElement.class, outside, others)
                .flatMap(
                        element -> loader == null ? Optional.empty() : loader.load(place, element, parameter, outside));
        series.ifPresent(values -> places.put(values, place));
        return series;
    }

    private Map<String, String> attributes(Place place, Form form, Units units) {
        Map<String, String> standard = new HashMap<>();
        for (Parameter parameter : form.attributes()) {
            String text = place.node().attributes().get(parameter.name());
            if (text != null) {
                AttributeValues.standard(place, parameter, text, units, loader == null ? null : loader.horizon())
                        .ifPresent(value -> standard.put(parameter.name(), value));
            } else if (parameter.required()
                    && !misspelt(parameter, place.node().attributes().keySet(), form.attributes())) {
                place.error("needs the attribute " + parameter.name() + ". "
                        + parameter.declared().doc());
            }
        }
        return standard;
    }

    /** Whether an error has already suggested this parameter for an unknown name. */
    private static boolean misspelt(Parameter parameter, Collection<String> present, List<Parameter> known) {
        List<String> names = names(known);
        return present.stream().anyMatch(name -> Spelling.nearest(name, names).equals(Optional.of(parameter.name())));
    }

    private static void checkUnknown(Place place, Form form, List<String> others) {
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
        for (String name : place.node().attributes().keySet()) {
            if (!known.contains(name)) {
                place.error(name, "unknown attribute " + name + ". " + advice(place, name, known, form));
            }
        }
    }

    private static String advice(Place place, String attribute, List<String> known, Form form) {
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
    private static Map<Parameter, List<Node>> match(Place place, Form form) {
        Map<Parameter, List<Node>> matched = new LinkedHashMap<>();
        List<Parameter> known = form.children();
        String namespace = place.node().name().getNamespaceURI();
        for (Node child : place.node().children()) {
            Place there = place.with(child);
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
