package org.fahrplan.testkit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.fahrplan.launcher.Launcher;
import org.fahrplan.testkit.host.Host;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** An installation of Fahrplan, running in this JVM. */
record FelixHost(Launcher launcher) implements Host {
    static Host start(String home) {
        try {
            return new FelixHost(Launcher.embed(Path.of(home)));
        } catch (IOException e) {
            throw new IllegalStateException("Fahrplan does not start from " + home + ": " + e.getMessage(), e);
        }
    }

    @Override
    public <T> T service(Class<T> type) {
        return launcher.service(type);
    }

    @Override
    public Runnable add(Class<?> type, Object plugin) {
        var first = FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, Integer.MAX_VALUE));
        return launcher.context().registerService(type.getName(), plugin, first)::unregister;
    }
}
