package org.fahrplan.building.form;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fahrplan.api.component.Series;
import org.fahrplan.api.plan.Units;

/** The parameters that one XML type declares: its own, then those that it inherits. */
public record Form(Class<?> type, List<Parameter> parameters) {
    // Kept in the class itself, so that it goes when its bundle does.
    private static final ClassValue<Form> FORMS = new ClassValue<>() {
        @Override
        protected Form computeValue(Class<?> type) {
            List<Parameter> parameters = new ArrayList<>();
            for (Class<?> level = type; level != null; level = level.getSuperclass()) {
                for (Field field : level.getDeclaredFields()) {
                    Parameter.of(field).ifPresent(parameters::add);
                }
            }
            return new Form(type, List.copyOf(parameters));
        }
    };

    public static Form of(Class<?> type) {
        return FORMS.get(type);
    }

    public List<Parameter> attributes() {
        return parameters.stream()
                .filter(p -> p.kind() == Parameter.Kind.ATTRIBUTE)
                .toList();
    }

    /** The attribute of this name. An {@link IllegalArgumentException} tells the user that there is none. */
    public Parameter attribute(String name) {
        return find(name, true);
    }

    /** Likewise, the series or the row. */
    public Parameter child(String name) {
        return find(name, false);
    }

    private Parameter find(String name, boolean attribute) {
        return parameters.stream()
                .filter(p -> p.name().equals(name) && (p.kind() == Parameter.Kind.ATTRIBUTE) == attribute)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("takes no " + name + "."));
    }

    /** The series and the rows. */
    public List<Parameter> children() {
        return parameters.stream()
                .filter(p -> p.kind() == Parameter.Kind.SERIES || p.kind() == Parameter.Kind.ROW)
                .toList();
    }

    /** The series that an element of this type is itself, if it is one. */
    public Optional<Parameter> ownSeries() {
        return parameters.stream()
                .filter(p -> p.kind() == Parameter.Kind.OWN_SERIES)
                .findFirst();
    }

    /** A new instance, which holds the defaults. */
    public Object blank() {
        try {
            var constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type.getName() + " needs a constructor without arguments", e);
        }
    }

    /** The default of a parameter as a document would write it, if it has one. */
    public Optional<String> defaultOf(Parameter parameter) {
        Object value = parameter.required() ? null : parameter.get(blank());
        if (value instanceof Series series) {
            value = Double.isFinite(series.at(0)) ? series.at(0) : null;
        }
        if (value == null || value instanceof List) {
            return Optional.empty();
        }
        return Optional.of(value instanceof Double number ? Units.number(number) : value.toString());
    }
}
