package org.fahrplan.launcher;

import java.nio.file.Path;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;

/** How every bundle is brought up, be it the product's or a plug-in. */
final class Bundles {
    private Bundles() {}

    /** By reference, which saves Felix copying the jar. It decodes the escapes. */
    static Bundle install(BundleContext context, Path jar) throws BundleException {
        return context.installBundle("reference:file:" + jar.toUri().getRawPath());
    }

    static void activate(Bundle bundle) throws BundleException {
        if (!isFragment(bundle)) {
            bundle.start();
        }
    }

    static boolean isFragment(Bundle bundle) {
        return bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
    }
}
