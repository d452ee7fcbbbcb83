package org.fahrplan.testtools;

import java.lang.reflect.Method;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;

/** Does for a test what Declarative Services does in the product. */
public final class Wiring {
    private Wiring() {}

    /** Hands each format to the service's bind method, which is not public. */
    public static <T> T withFormats(T service, Object... formats) {
        Method bind = ReflectionSupport.findMethods(
                        service.getClass(),
                        method -> method.getName().equals("addFormat"),
                        HierarchyTraversalMode.TOP_DOWN)
                .get(0);
        for (Object format : formats) {
            ReflectionSupport.invokeMethod(bind, service, format);
        }
        return service;
    }
}
