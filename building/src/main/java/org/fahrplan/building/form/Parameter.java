package org.fahrplan.building.form;

import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fahrplan.api.component.Param;
import org.fahrplan.api.component.Quantity;
import org.fahrplan.api.component.Series;
import org.jspecify.annotations.Nullable;

/**
 * One declared attribute or child element.
 *
 * @param type the field's type; for a list, that of its items
 */
public record Parameter(
        Field field, Param declared, Kind kind, String name, boolean required, boolean list, Class<?> type) {
    private static final String UNSET = "##default";
    private static final Set<Class<?>> SIMPLE =
            Set.of(double.class, Double.class, int.class, Integer.class, boolean.class, Boolean.class, String.class);

    private static final Set<Class<?>> MEASURED = Set.of(double.class, Double.class, Series.class);

    /** How it appears in a document. */
    public enum Kind {
        ATTRIBUTE,
        SERIES,
        ROW,
        OWN_SERIES
    }

    static Optional<Parameter> of(Field field) {
        Param declared = field.getAnnotation(Param.class);
        XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
        XmlElement element = field.getAnnotation(XmlElement.class);
        String where = field.getDeclaringClass().getName() + "." + field.getName();
        if (declared == null) {
            if (attribute != null || element != null) {
                throw new IllegalArgumentException(where + " needs @Param");
            }
            return Optional.empty();
        }
        field.setAccessible(true);
        boolean list = field.getType() == List.class;
        Class<?> type = list && field.getGenericType() instanceof ParameterizedType generic
                ? (Class<?>) generic.getActualTypeArguments()[0]
                : field.getType();
        // Left unconverted, a power stated in W would be read as kW.
        if (declared.quantity() == Quantity.NONE && MEASURED.contains(type)) {
            throw new IllegalArgumentException(where + " needs a quantity in its @Param; NUMBER if it has no unit");
        }
        if (attribute != null && (list ? type == Double.class : SIMPLE.contains(type))) {
            return Optional.of(new Parameter(
                    field, declared, Kind.ATTRIBUTE, name(attribute.name(), field), attribute.required(), list, type));
        }
        if (element != null && !SIMPLE.contains(type) && !(list && type == Series.class)) {
            Kind kind = type == Series.class ? Kind.SERIES : Kind.ROW;
            return Optional.of(
                    new Parameter(field, declared, kind, name(element.name(), field), element.required(), list, type));
        }
        if (attribute == null && element == null && field.getType() == Series.class) {
            return Optional.of(new Parameter(field, declared, Kind.OWN_SERIES, field.getName(), true, false, type));
        }
        throw new IllegalArgumentException(where + " has a type or annotation that @Param does not allow");
    }

    private static String name(String stated, Field field) {
        return stated.equals(UNSET) ? field.getName() : stated;
    }

    /** The same under the name that messages are to use. */
    public Parameter named(String other) {
        return new Parameter(field, declared, kind, other, required, list, type);
    }

    public Quantity quantity() {
        return declared.quantity();
    }

    public Bounds bounds() {
        return Bounds.of(declared);
    }

    public boolean isFlag() {
        return type == boolean.class || type == Boolean.class;
    }

    public boolean isWhole() {
        return type == int.class || type == Integer.class;
    }

    public boolean isText() {
        return type == String.class;
    }

    public boolean isTime() {
        return quantity() == Quantity.TIME && !isText() && !isFlag();
    }

    public boolean isAmount() {
        return !isText() && !isFlag() && !isTime();
    }

    public @Nullable Object get(Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The value as a list: its items, itself, or nothing. */
    public List<?> items(Object owner) {
        Object value = get(owner);
        return value instanceof List<?> items ? items : Stream.ofNullable(value).toList();
    }

    /** The reverse of {@link #items}. */
    public void setItems(Object owner, List<Object> items) {
        set(owner, list ? items : items.stream().findFirst().orElse(null));
    }

    public void set(Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
