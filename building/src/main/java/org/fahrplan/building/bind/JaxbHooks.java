package org.fahrplan.building.bind;

import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import jakarta.xml.bind.annotation.adapters.XmlJavaTypeAdapter;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fahrplan.building.form.Form;
import org.fahrplan.building.form.Parameter;
import org.jspecify.annotations.Nullable;

/** What a JAXB type may ask to have done while it is read. Its fields are set directly, which is much quicker. */
final class JaxbHooks {
    private JaxbHooks() {}

    /** Lets the attribute's adapter, if it has one, make the field from the value. */
    static void adapt(Parameter attribute, Object owner) {
        XmlJavaTypeAdapter declared = attribute.field().getAnnotation(XmlJavaTypeAdapter.class);
        if (declared != null && attribute.isText()) {
            @SuppressWarnings("unchecked") // An attribute's value is text, and so is this field.
            XmlAdapter<String, String> adapter =
                    (XmlAdapter<String, String>) Form.of(declared.value()).blank();
            call(() -> {
                attribute.set(owner, adapter.unmarshal(String.valueOf(attribute.get(owner))));
                return owner;
            });
        }
    }

    /** Calls the nearest {@code afterUnmarshal} of the type or a superclass. */
    static void afterUnmarshal(Object bound, @Nullable Object parent) {
        Stream.<Class<?>>iterate(bound.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> method.getName().equals("afterUnmarshal") && method.getParameterCount() == 2)
                .findFirst()
                .ifPresent(method -> call(() -> {
                    method.setAccessible(true);
                    method.invoke(bound, null, parent);
                    return bound;
                }));
    }

    private static void call(Callable<?> hook) {
        try {
            hook.call();
        } catch (Exception e) {
            throw new IllegalStateException(Objects.requireNonNullElse(e.getCause(), e));
        }
    }
}
