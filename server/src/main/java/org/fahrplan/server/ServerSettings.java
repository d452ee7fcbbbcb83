package org.fahrplan.server;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.io.Places;
import org.fahrplan.io.SettingsParser;
import org.fahrplan.server.service.PlanningServer;

/**
 * The operator's settings.
 *
 * @param token empty if none is needed
 * @param names what the server is called, beside its loopback names
 * @param queue how many plans may wait for a worker
 * @param seconds the longest that a plan may search
 * @param keep how many ended plans are kept
 */
record ServerSettings(
        InetAddress host,
        int port,
        String token,
        Set<String> names,
        Optional<Path> data,
        int workers,
        int queue,
        int seconds,
        int uploadMegabytes,
        int keep) {

    private static final List<String> KNOWN =
            List.of("host", "port", "token", "names", "data", "workers", "queue", "maxSeconds", "maxUploadMB", "keep");

    static ServerSettings of(Map<String, Object> properties) throws InputException {
        SettingsParser settings = new SettingsParser(PlanningServer.PID, properties);
        List<String> unknown = settings.unknown(KNOWN);
        if (!unknown.isEmpty()) {
            throw new InputException(PlanningServer.PID + ".cfg: " + unknown.get(0) + " is unknown. Known are "
                    + String.join(", ", KNOWN) + ".");
        }
        String name = settings.text("host", "127.0.0.1");
        InetAddress host = address(name);
        String token = settings.text("token", "");
        if (!host.isLoopbackAddress() && token.isEmpty()) {
            throw new InputException(
                    "Other machines can reach " + name + ", so it needs a token. Set FAHRPLAN_TOKEN, or pass --token.");
        }
        if (!token.matches("[!-~]*")) {
            throw new InputException("The token may hold only ASCII letters, digits and punctuation.");
        }
        String names = name + " " + settings.text("names", "");
        return new ServerSettings(
                host,
                settings.wholeNumber("port", 8080, 0, 65_535),
                token,
                Pattern.compile("[,\\s]+")
                        .splitAsStream(names.toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet()),
                Optional.ofNullable(settings.texts().get("data")).map(Path::of),
                settings.wholeNumber("workers", Math.min(4, Runtime.getRuntime().availableProcessors()), 1, 256),
                settings.wholeNumber("queue", 32, 0, 1000),
                settings.wholeNumber("maxSeconds", 300, 1, 86_400),
                settings.wholeNumber("maxUploadMB", 32, 1, 2000),
                settings.wholeNumber("keep", 1000, 1, 1_000_000));
    }

    private static InetAddress address(String name) throws InputException {
        try {
            return InetAddress.getAllByName(name)[0];
        } catch (UnknownHostException e) {
            throw new InputException("The host \"" + name + "\" is neither an address nor a known name.");
        }
    }

    /** By default each port has a folder of its own, so that several services can run side by side. */
    Path dataFolder(int listening) {
        return data.orElse(Places.state().resolve(String.valueOf(listening)))
                .toAbsolutePath()
                .normalize();
    }
}
