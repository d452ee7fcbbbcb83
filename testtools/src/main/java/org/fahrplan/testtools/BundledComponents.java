package org.fahrplan.testtools;

import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.component.ComponentType;
import org.junit.platform.commons.support.ReflectionSupport;

/** The components of every {@code component-*} module. This module's POM says how they get here. */
public final class BundledComponents {
    public static final List<ComponentType<?, ?>> ALL = ReflectionSupport.streamAllClassesInClasspathRoot(
                    ownJar(), BundledComponents::isComponent, name -> !name.contains("$"))
            .sorted(Comparator.comparing(Class::getName))
            .<ComponentType<?, ?>>map(type -> (ComponentType<?, ?>) ReflectionSupport.newInstance(type))
            .toList();

    private BundledComponents() {}

    /** All of them, ranked behind a test's own. */
    public static List<ComponentType<?, ?>> after(ComponentType<?, ?>... own) {
        return Stream.concat(Stream.of(own), ALL.stream()).toList();
    }

    private static boolean isComponent(Class<?> type) {
        return ComponentType.class.isAssignableFrom(type) && !Modifier.isAbstract(type.getModifiers());
    }

    private static URI ownJar() {
        return URI.create(BundledComponents.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString());
    }
}
