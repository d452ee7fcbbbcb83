package org.fahrplan.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.ModelTooLargeException;
import org.fahrplan.cli.framework.Services;
import org.fahrplan.cli.terminal.Output;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.io.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses a command line, runs the command that it names, and turns whatever goes wrong into a message. */
@Command(
        name = "fahrplan",
        description = "Finds the cheapest schedule for a building's energy system.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {
            Solve.class,
            Simulate.class,
            Compare.class,
            Validate.class,
            Check.class,
            Export.class,
            WriteSchema.class,
            NewComponent.class,
            ListComponents.class,
            ListSolvers.class,
            ListPlugins.class,
            Serve.class
        },
        footer = {
            "%nWith any command, when starting Fahrplan:",
            "      --deploy DIR   Take components and solvers from this folder.",
            "      --config DIR   Take settings from the .cfg files in this folder.",
            "%nRun 'fahrplan COMMAND --help' for a command's arguments."
        })
public final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Commands() {}

    /** Finds the services, once a command needs them. */
    public interface Lookup {
        Services get() throws IOException;
    }

    /** Knows every command but those of the shell, and is good for one run. */
    public static CommandLine parser() {
        return new CommandLine(new Commands());
    }

    /** Returns the exit status. The caller may have added commands to the {@link #parser}, or taken some away. */
    public static int run(CommandLine parser, Lookup services, Terminal terminal, String... arguments) {
        // Known before parsing, since a script wants a usage error as JSON too.
        boolean json =
                Stream.of(arguments).takeWhile(word -> !word.equals("--")).anyMatch("--json"::equals);
        Output output = new Output(terminal, json);
        try {
            return dispatch(parser, services, output, arguments).code();
        } catch (ParameterException e) {
            output.fail(List.of(e.getMessage()));
            UnmatchedArgumentException.printSuggestions(e, terminal.err());
            terminal.err().println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Exit.BAD_INPUT.code();
        } catch (InputException e) {
            output.fail(e.messages());
            return Exit.BAD_INPUT.code();
        } catch (ModelTooLargeException e) {
            output.fail(List.of(String.valueOf(e.getMessage())));
            return Exit.BAD_INPUT.code();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError | AssertionError e) {
            output.fail(List.of(Failures.describe(e)));
            if (terminal.debug()) {
                e.printStackTrace(terminal.err());
            }
            return Exit.FAILED.code();
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    private static Exit dispatch(CommandLine line, Lookup services, Output output, String... arguments)
            throws InputException, IOException {
        Terminal terminal = output.terminal();
        Commands root = line.getCommand();
        line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(Path.class, terminal.directory()::resolve);
        ParseResult parsed = line.parseArgs(arguments);
        ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (root.help) {
            last.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
            return Exit.DONE;
        }
        if (root.version) {
            terminal.out().println("Fahrplan " + services.get().version());
            return Exit.DONE;
        }
        if (last.commandSpec().userObject() instanceof Action action) {
            return action.run(services.get(), output);
        }
        line.usage(terminal.err(), CommandLine.Help.Ansi.OFF);
        return Exit.BAD_INPUT;
    }
}
