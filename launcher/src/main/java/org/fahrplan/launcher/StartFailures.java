package org.fahrplan.launcher;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Requirement;

/** Says in plain words why a bundle does not start. */
final class StartFailures {
    private static final String PACKAGE = BundleRevision.PACKAGE_NAMESPACE;

    private StartFailures() {}

    static String notStarted(FrameworkWiring wiring, Bundle bundle, Throwable failure) {
        BundleRevision revision = bundle.adapt(BundleRevision.class);
        if (bundle.getState() != Bundle.INSTALLED || revision == null) {
            return "Its activator failed: " + cause(failure);
        }
        String unmet = revision.getRequirements(null).stream()
                .filter(need -> "mandatory".equals(need.getDirectives().getOrDefault("resolution", "mandatory")))
                .filter(need -> "resolve".equals(need.getDirectives().getOrDefault("effective", "resolve")))
                .flatMap(need -> unmet(wiring, bundle, need).stream())
                .collect(Collectors.joining(" "));
        return unmet.isEmpty() ? "It does not resolve: " + failure.getMessage() : unmet;
    }

    static String cause(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause instanceof ExceptionInInitializerError) {
            return cause(cause);
        }
        if (cause instanceof UnsupportedClassVersionError) {
            return "it needs a newer Java than this one, " + Runtime.version().feature() + ".";
        }
        return cause == null ? String.valueOf(failure.getMessage()) : cause.toString();
    }

    private static Optional<String> unmet(FrameworkWiring wiring, Bundle bundle, Requirement need) {
        List<Bundle> providers = wiring.findProviders(need).stream()
                .map(offer -> offer.getRevision().getBundle())
                .toList();
        if (providers.stream().anyMatch(other -> other.equals(bundle) || other.getState() != Bundle.INSTALLED)) {
            return Optional.empty();
        }
        String filter = need.getDirectives().getOrDefault(Constants.FILTER_DIRECTIVE, "");
        String namespace = need.getNamespace();
        Optional<String> java = find("\\(version=([\\d.]+)\\)", filter);
        if (namespace.equals("osgi.ee") && java.isPresent()) {
            return Optional.of("It needs Java " + java.get().replaceFirst("(\\.0)+$", "") + ", but this is Java "
                    + Runtime.version().feature() + ".");
        }
        String name =
                find(Pattern.quote("(" + namespace + "=") + "([^)]*)", filter).orElse(filter);
        String kind =
                switch (namespace) {
                    case PACKAGE -> "the package";
                    case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "the bundle";
                    default -> "the capability " + namespace;
                };
        return Optional.of("It needs " + kind + " " + name + range(filter) + ", "
                + (providers.isEmpty()
                        ? instead(wiring, namespace, name)
                        : "but its provider " + providers.get(0).getSymbolicName() + " does not resolve."));
    }

    private static String range(String filter) {
        Optional<String> below = find("\\(!\\([\\w-]*version>=([^)]*)", filter);
        return find("(?<!!)\\([\\w-]*version>=([^)]*)", filter)
                .map(from -> below.map(to -> " in a version from " + from + " to below " + to)
                        .orElse(" in version " + from + " or later"))
                .orElse("");
    }

    private static String instead(FrameworkWiring wiring, String namespace, String name) {
        String versions = Stream.of(wiring.getBundle().getBundleContext().getBundles())
                .flatMap(bundle -> Stream.ofNullable(bundle.adapt(BundleRevision.class)))
                .flatMap(revision -> revision.getCapabilities(namespace).stream())
                .map(offer -> offer.getAttributes())
                .filter(offer -> name.equals(offer.get(namespace)))
                .map(offer -> String.valueOf(offer.getOrDefault("version", offer.get("bundle-version"))))
                .collect(Collectors.joining(", "));
        return versions.isEmpty() ? "which no bundle provides." : "but there is only " + versions + ".";
    }

    private static Optional<String> find(String pattern, String filter) {
        Matcher matcher = Pattern.compile(pattern).matcher(filter);
        return matcher.find() ? Optional.ofNullable(matcher.group(1)) : Optional.empty();
    }
}
