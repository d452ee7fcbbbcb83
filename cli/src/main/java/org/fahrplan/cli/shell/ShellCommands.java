package org.fahrplan.cli.shell;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Builtin;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.jline.Procedural;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.fahrplan.cli.command.Commands;
import org.fahrplan.cli.command.Serve;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.ProcessTerminal;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.cli.text.TextTable;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import picocli.CommandLine;

/** Offers the command line's commands to Gogo, beside those of its own that need no shell of its making. */
final class ShellCommands {
    private static final String SCOPE = "fahrplan";

    private final BundleContext context;
    private final Services services;
    private final Terminal.Interrupts interrupts;
    private final Map<String, CommandLine> commands = parser().getSubcommands();

    ShellCommands(BundleContext context, Services services, Terminal.Interrupts interrupts) {
        this.context = context;
        this.services = services;
        this.interrupts = interrupts;
    }

    private static CommandLine parser() {
        CommandLine parser = Commands.parser().addSubcommand(new UseSolver());

        parser.getCommandSpec().removeSubcommand(Serve.NAME);
        return parser;
    }

    void register(CommandProcessor processor, Runnable exit) {
        for (String name : commands.keySet()) {
            offer(name, (session, arguments) -> run(session, name, arguments));
        }
        offer("help", this::help);
        offer("start", (session, arguments) -> felix(session, "start", withIds(arguments)));
        offer("stop", (session, arguments) -> {
            List<Object> words = withIds(arguments);
            if (words.contains("0")) {
                // The framework would stop in the background, under the next command.
                exit.run();
                return null;
            }
            return felix(session, "stop", words);
        });
        offer("exit", (session, arguments) -> {
            exit.run();
            return null;
        });
        context.registerService(Converter.class.getName(), new Converters(context), null);
        offer("gogo", new Builtin(), "format", "new", "set", "tac", "type", "history");
        offer("gogo", new Procedural(), "each", "if", "not", "throw", "try", "until", "while", "break", "continue");
        offer(
                "gogo",
                new Posix(processor),
                "cat",
                "cd",
                "clear",
                "date",
                "echo",
                "grep",
                "head",
                "ls",
                "pwd",
                "sleep",
                "sort",
                "tail",
                "wc");
    }

    /** The flags of one of ours; none for any other command. */
    List<String> flags(String command) {
        CommandLine parser = commands.get(unscoped(command));
        return parser == null
                ? List.of()
                : List.copyOf(parser.getCommandSpec().optionsMap().keySet());
    }

    // A Function gets its arguments as they were typed, where a method would get Gogo's conversions.
    private void offer(String name, Function function) {
        offer(SCOPE, function, name);
    }

    private void offer(String scope, Object target, String... names) {
        context.registerService(
                Object.class.getName(),
                target,
                FrameworkUtil.asDictionary(
                        Map.of(CommandProcessor.COMMAND_SCOPE, scope, CommandProcessor.COMMAND_FUNCTION, names)));
    }

    private @Nullable Object run(CommandSession session, String name, List<?> arguments) {
        List<String> words = new ArrayList<>(List.of(name));
        for (Object argument : arguments) {
            // A pattern of file names arrives as a list.
            (argument instanceof List<?> many ? many.stream() : Stream.of(argument))
                    .forEach(word -> words.add(String.valueOf(word)));
        }
        Terminal process = ProcessTerminal.open();
        Process job = Process.Utils.current();
        Terminal terminal = new Terminal(
                process.out(),
                process.err(),
                session.currentDir(),
                process.live() && job.isTty(2),
                process.debug(),
                interrupts);
        job.error(Commands.run(parser(), () -> services.renewed(context), terminal, words.toArray(String[]::new)));
        return null;
    }

    private @Nullable Object help(CommandSession session, List<Object> arguments) throws Exception {
        if (arguments.isEmpty()) {
            TextTable table = new TextTable();
            commands.forEach((name, parser) -> table.add(
                    SCOPE + ":" + name,
                    String.join(" ", parser.getCommandSpec().usageMessage().description())));
            table.add(SCOPE + ":start", "Start bundles, by id or symbolic name.");
            table.add(SCOPE + ":stop", "Stop bundles, by id or symbolic name.");
            table.add(SCOPE + ":help", "Explain a command: help NAME.");
            table.add(SCOPE + ":exit", "Leave the shell, as Ctrl-D does.");
            table.lines().forEach(System.out::println);
            System.out.println();
            Shell.names(session).stream()
                    .filter(name -> !name.startsWith(SCOPE + ":"))
                    .forEach(System.out::println);
            return null;
        }
        String name = unscoped(String.valueOf(arguments.get(0)));
        if (commands.containsKey(name)) {
            return run(session, name, List.of("--help"));
        }
        if (Shell.names(session).contains("gogo:" + name)) {
            return session.execute("gogo:" + name + " --help");
        }
        return felix(session, "help", arguments);
    }

    // Gogo's start would take a name for a URL.
    private List<Object> withIds(List<Object> arguments) {
        List<Object> words = new ArrayList<>(arguments);
        for (Bundle bundle : context.getBundles()) {
            words.replaceAll(word -> word instanceof String name
                            && (name.equals(bundle.getSymbolicName())
                                    || ("org.fahrplan." + name).equals(bundle.getSymbolicName()))
                    ? String.valueOf(bundle.getBundleId())
                    : word);
        }
        return words;
    }

    private static @Nullable Object felix(CommandSession session, String name, List<Object> arguments)
            throws Exception {
        if (session.get("felix:" + name) instanceof Function command) {
            return command.execute(session, arguments);
        }
        throw new IOException("Gogo's commands are stopped. Open the shell again to get them back.");
    }

    private static String unscoped(String command) {
        return command.substring(command.indexOf(':') + 1);
    }
}
