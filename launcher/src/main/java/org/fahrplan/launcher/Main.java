package org.fahrplan.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.ToIntFunction;
import org.osgi.framework.BundleException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the service marked {@code fahrplan.main} with the command line's arguments, and exits with its result. */
public final class Main {
    private static final int FAILURE = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    /** The home is the folder above this jar's. */
    public static void main(String[] arguments) {
        System.setOut(utf8(FileDescriptor.out));
        System.setErr(utf8(FileDescriptor.err));
        int status = FAILURE;
        try {
            status = run(arguments);
        } catch (Arguments.UsageException e) {
            System.err.println(e.getMessage());
            status = BAD_INPUT;
        } catch (BundleException | NoSuchElementException e) {
            System.err.println("fahrplan: The installation is incomplete or damaged. " + e.getMessage());
        } catch (IOException | URISyntaxException | RuntimeException | Error e) {
            System.err.println("fahrplan: " + e);
        }
        // A thread that some bundle left behind must not keep the process alive.
        System.exit(status);
    }

    private static int run(String[] words)
            throws IOException, URISyntaxException, BundleException, Arguments.UsageException {
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Arguments arguments = Arguments.parse(jar.resolve("../.."), List.of(words));
        boolean logs = arguments.home().command().equals("serve");
        if (logs) {
            // A stream of its own, so that a full pipe blocks no other writer.
            new ServiceLog(utf8(FileDescriptor.err)).install();
        }
        try (Launcher launcher = Launcher.start(arguments.home())) {
            if (logs) {
                Logger log = LoggerFactory.getLogger(Main.class);
                launcher.onWarning(log::warn);
                launcher.onChange(log::info);
            } else {
                launcher.onWarning(warning -> System.err.println("Warning: " + warning));
            }
            @SuppressWarnings("unchecked") // The service registry knows no type arguments.
            ToIntFunction<String[]> command = launcher.service(ToIntFunction.class, "(fahrplan.main=true)");
            return command.applyAsInt(arguments.rest().toArray(String[]::new));
        }
    }

    private static PrintStream utf8(FileDescriptor stream) {
        return new PrintStream(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
    }
}
