package org.fahrplan.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.function.BiConsumer;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.cli.framework.Registry;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.CtrlC;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.core.settings.OperatorSettings;
import org.fahrplan.mqtt.service.MqttSettingsCheck;
import org.fahrplan.server.service.PlanningServer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Hands its options to the bundles that are installed for this command alone, and waits to be stopped. */
@Command(
        name = Serve.NAME,
        description = "Run as a service: plan over HTTP, and keep a building's schedule current.",
        sortOptions = false,
        sortSynopsis = false,
        footer = "%nCtrl-C or SIGTERM ends it. Further settings are in org.fahrplan.server.cfg.")
public final class Serve implements Action {
    public static final String NAME = "serve";
    private static final String LIVE = "org.fahrplan.live";

    @Option(names = "--port", paramLabel = "N", description = "Listen here; 0 picks a free port. Default: 8080.")
    @Nullable
    String port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "Listen on this address. All but loopback need a token. Default: 127.0.0.1.")
    @Nullable
    String host;

    @Option(names = "--token", paramLabel = "TOKEN", description = "What clients must send. Default: FAHRPLAN_TOKEN.")
    @Nullable
    String token = System.getenv("FAHRPLAN_TOKEN");

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "Keep plans and state here. Default: ~/.local/state/fahrplan/PORT.")
    @Nullable
    Path data;

    @Option(
            names = "--watch",
            arity = "2",
            paramLabel = "CONFIGURATION SITUATION",
            hideParamSyntax = true,
            description = "Plan this building again whenever its files change, and at each time unit.")
    List<Path> watch = new ArrayList<>();

    @Option(
            names = "--mqtt",
            paramLabel = "URL",
            description = "Publish the watched building's schedule to this broker.")
    @Nullable
    String mqtt;

    @Override
    public Exit run(Services services, Output output) throws InputException, IOException {
        if (watch.size() > 2) {
            throw new InputException("--watch is given twice, but one service watches one building.");
        }
        CountDownLatch stop = new CountDownLatch(1);
        Terminal.Scope interrupt = output.terminal().interrupts().divert(stop::countDown);
        Terminal.Scope terminate = CtrlC.divert("TERM", stop::countDown);
        try (interrupt;
                terminate) {
            OperatorSettings settings = services.settings();
            settings.pin(PlanningServer.PID, serverOptions());
            applyMqtt(settings);
            services.planner().prepare(Options.DEFAULTS);
            // The server goes first, as it locks the data folder.
            PlanningServer.Started server = Registry.optional(() -> PlanningServer.class)
                    .orElseThrow(() -> new IOException(
                            "The bundle " + PlanningServer.PID + " is missing from the folder bundles/serve."))
                    .start();
            if (!watch.isEmpty()) {
                settings.pin(
                        LIVE,
                        Map.of(
                                "configuration", watch.get(0).toAbsolutePath().toString(),
                                "situation", watch.get(1).toAbsolutePath().toString(),
                                "data", server.data().toString()));
            }
            output.terminal().err().println("Listening on " + server.address());
            output.terminal().err().println("Data folder: " + server.data());
            output.terminal().err().flush();
            stop.await();
            // Live operation ends first, or it would report the plug-ins as missing when they stop.
            settings.pin(LIVE, Map.of());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Exit.DONE;
    }

    private Map<String, String> serverOptions() {
        Map<String, String> options = new HashMap<>();
        BiConsumer<String, @Nullable Object> add = (key, value) -> {
            if (value != null && !value.toString().isEmpty()) {
                options.put(key, value.toString());
            }
        };
        add.accept("port", port);
        add.accept("host", host);
        add.accept("token", token);
        add.accept("data", data);
        return options;
    }

    /** A mistake stops the start, where it is seen, and not a silent service. */
    private void applyMqtt(OperatorSettings settings) throws InputException, IOException {
        if (watch.isEmpty()) {
            if (mqtt != null) {
                throw new InputException(
                        "--mqtt publishes a watched building's schedule. Add --watch CONFIGURATION SITUATION.");
            }
            return;
        }
        Map<String, String> values = settings.pin(MqttSettingsCheck.PID, mqtt == null ? Map.of() : Map.of("url", mqtt));
        if (values.containsKey("url")) {
            Registry.optional(() -> MqttSettingsCheck.class)
                    .orElseThrow(() -> new InputException("MQTT needs the bundle " + MqttSettingsCheck.PID
                            + " and Paho in the folder bundles/serve."))
                    .check(values);
        }
    }
}
