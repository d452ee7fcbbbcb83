package org.fahrplan.building.bind;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.fahrplan.api.component.Horizon;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;
import org.fahrplan.building.definition.ElementValues;
import org.fahrplan.building.definition.Place;
import org.fahrplan.building.form.FieldValues;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.fahrplan.building.form.Spelling;
import org.fahrplan.building.form.ValueText;
import org.jspecify.annotations.Nullable;

/** Makes the objects that components get as their parameters, and remembers where each came from. */
final class ParameterBuilder {
    /** A definition was checked when it was read, but perhaps in another process. */
    static final String OTHER_BUNDLE = " The definition was read with other bundles than those installed here.";

    private final SeriesLoader loader;
    private final Horizon horizon;
    private final Findings findings;
    private final IdentityHashMap<Object, Place> places = new IdentityHashMap<>();
    private final Circuits circuits = new Circuits();
    private final List<Plausibility.Stated> stated = new ArrayList<>();

    /** The component that an element belongs to, and whether it stands in the configuration. */
    private record Owner(String id, boolean configured) {}

    ParameterBuilder(SeriesLoader loader, Horizon horizon, Findings findings) {
        this.loader = loader;
        this.horizon = horizon;
        this.findings = findings;
    }

    /** Where parameters, a row or a series came from. */
    Optional<Place> placeOf(Object bound) {
        return Optional.ofNullable(places.get(bound));
    }

    /** Reports what shows only across all components. */
    void review(Units units) {
        circuits.review(findings);
        Plausibility.warn(stated, horizon, units, findings);
    }

    /** A component's element in one document. What is wrong is reported, and left at its default. */
    <T> T build(String id, boolean configured, ElementValues element, Class<T> type, Units outside) {
        return type.cast(build(new Owner(id, configured), element, Form.of(type), outside, null));
    }

    private Object build(Owner owner, ElementValues element, Form form, Units outside, @Nullable Object parent) {
        Object bound = form.blank();
        places.put(bound, element.place());
        try {
            FieldValues.setAll(form, bound, element.attributes(), horizon);
            element.children().forEach(child -> form.child(child.name()));
        } catch (IllegalArgumentException e) {
            findings.error(element.place(), e.getMessage() + OTHER_BUNDLE);
            return bound;
        }
        for (Parameter parameter : form.parameters()) {
            boolean given = parameter.kind() == Parameter.Kind.ATTRIBUTE
                    ? noteAttribute(owner, element, parameter, bound)
                    : addChildren(owner, element, parameter, outside, bound);
            if (!given && parameter.required() && !findings.isFaulty(owner.id)) {
                findings.error(element.place(), "needs " + parameter.name() + "." + OTHER_BUNDLE);
            }
        }
        if (!findings.isFaulty(owner.id)) {
            JaxbHooks.afterUnmarshal(bound, parent);
        }
        form.attributes().stream()
                .filter(attribute -> attribute.declared().circuit())
                .forEach(attribute -> attribute
                        .items(bound)
                        .forEach(circuit ->
                                circuits.note(circuit.toString(), owner.id, element.place(), attribute.name())));
        return bound;
    }

    private boolean noteAttribute(Owner owner, ElementValues element, Parameter attribute, Object bound) {
        if (!element.attributes().containsKey(attribute.name())) {
            return false;
        }
        JaxbHooks.adapt(attribute, bound);
        for (Object item : attribute.items(bound)) {
            if (item instanceof Double number) {
                stated.add(
                        new Plausibility.Stated(owner.configured, element.place(), attribute, Series.constant(number)));
            }
        }
        return true;
    }

    private boolean addChildren(Owner owner, ElementValues element, Parameter parameter, Units outside, Object bound) {
        List<ElementValues> children = element.children().stream()
                .filter(child -> child.name().equals(parameter.name()))
                .toList();
        List<Object> items = new ArrayList<>();
        for (ElementValues child : children) {
            if (parameter.kind() == Parameter.Kind.ROW) {
                items.add(build(owner, child, Form.of(parameter.type()), element.units(outside), bound));
                continue;
            }
            boolean own = parameter.kind() == Parameter.Kind.OWN_SERIES;
            String label = own ? label(element, Form.of(bound.getClass()), element.units(outside)) : child.name();
            loader.load(owner.id, label, child, parameter, own ? outside : element.units(outside))
                    .ifPresent(series -> {
                        items.add(series);
                        places.put(series, child.place());
                        stated.add(new Plausibility.Stated(owner.configured, child.place(), parameter, series));
                    });
        }
        if (!items.isEmpty()) {
            parameter.setItems(bound, items);
        }
        return !children.isEmpty();
    }

    /** A row that is itself a series is told from its siblings by its own attributes. */
    private String label(ElementValues row, Form form, Units units) {
        StringBuilder label = new StringBuilder(row.name());
        row.attributes().forEach((name, value) -> label.append(' ')
                .append(name)
                .append('=')
                .append(Spelling.quote(ValueText.format(form.attribute(name), value, units, horizon))));
        return label.toString();
    }
}
