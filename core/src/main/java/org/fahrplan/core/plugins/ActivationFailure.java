package org.fahrplan.core.plugins;

import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Finds out why a service could not be had, which the framework does not tell. */
final class ActivationFailure {
    private static final String CAUSE = "Caused by: ";

    private ActivationFailure() {}

    static String failure(BundleContext context, Bundle bundle, String component) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        ComponentDescriptionDTO description =
                runtime == null ? null : runtime.getComponentDescriptionDTO(bundle, component);
        if (runtime == null || description == null) {
            return "it gave no object.";
        }
        try {
            bundle.loadClass(description.implementationClass);
        } catch (UnsupportedClassVersionError e) {
            return "it needs a newer Java than this one, " + Runtime.version().feature() + ".";
        } catch (ClassNotFoundException | LinkageError e) {
            return e.toString();
        }
        return runtime.getComponentConfigurationDTOs(description).stream()
                .flatMap(configuration -> Stream.ofNullable(configuration.failure))
                .map(ActivationFailure::rootCause)
                .findFirst()
                .orElse("it gave no object.");
    }

    private static String rootCause(String trace) {
        int cause = trace.lastIndexOf(CAUSE);
        return trace.substring(cause < 0 ? 0 : cause + CAUSE.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}
