package org.fahrplan.cli.shell;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.felix.gogo.jline.Parser;
import org.apache.felix.gogo.jline.Shell;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.fahrplan.cli.terminal.Terminal;
import org.fahrplan.io.Places;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.reader.impl.completer.StringsCompleter;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.OSUtils;
import org.jspecify.annotations.Nullable;

/** The shell on a terminal: line editing, completion, history and Ctrl-C. */
final class Prompt implements Terminal.Interrupts, AutoCloseable {
    private final CommandSession session;
    private final org.jline.terminal.Terminal terminal;
    private final LineReaderImpl reader;
    private volatile Runnable onCtrlC = this::interruptGogo;

    Prompt(CommandSession session) throws IOException {
        this.session = session;
        terminal = TerminalBuilder.builder()
                .system(true)
                .jna(OSUtils.IS_WINDOWS)
                .dumb(true)
                .nativeSignals(true)
                .build();
        terminal.handle(Signal.INT, signal -> onCtrlC.run());
        reader = new LineReaderImpl(terminal, "fahrplan");
        reader.setParser(new Parser());
        reader.setOpt(LineReader.Option.DISABLE_EVENT_EXPANSION);
        keepHistory();
        session.put(Shell.VAR_TERMINAL, terminal);
        session.put(Shell.VAR_READER, reader);
    }

    /** Lets Tab complete commands, their flags, and files. */
    void complete(ShellCommands commands) {
        reader.setCompleter((lineReader, line, candidates) -> {
            if (line.wordIndex() == 0) {
                Shell.getCommands(session).stream()
                        .map(name -> line.word().contains(":") ? name : name.substring(name.indexOf(':') + 1))
                        .distinct()
                        .forEach(name -> candidates.add(new Candidate(name)));
                return;
            }
            Completer completer = line.word().startsWith("-")
                    ? new StringsCompleter(commands.flags(line.words().get(0)))
                    : new Completers.FilesCompleter(session.currentDir());
            completer.complete(lineReader, line, candidates);
        });
    }

    /** Null after Ctrl-D. */
    @Nullable
    String next() {
        try {
            return reader.readLine("fahrplan> ");
        } catch (UserInterruptException e) {
            return "";
        } catch (EndOfFileException e) {
            return null;
        }
    }

    @Override
    public Terminal.Scope divert(Runnable action) {
        onCtrlC = action;
        return () -> onCtrlC = this::interruptGogo;
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }

    // An interrupt closes the channels that its thread then writes to, so only commands that wait get one.
    private void interruptGogo() {
        Job job = session.foregroundJob();
        if (job != null && String.valueOf(job.command()).matches("(?s)(gogo:)?(sleep|tail|while|until|each)\\b.*")) {
            job.interrupt();
        }
    }

    private void keepHistory() {
        Path folder = Places.state();
        try {
            if (Files.isWritable(Files.createDirectories(folder))) {
                reader.setVariable(LineReader.HISTORY_FILE, folder.resolve("history"));
            }
        } catch (IOException e) {
            System.err.println("Warning: Cannot create " + folder + ", so the history ends with this shell.");
        }
    }
}
