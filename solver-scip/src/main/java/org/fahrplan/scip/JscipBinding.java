package org.fahrplan.scip;

import com.sun.jna.NativeLibrary;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import javax.management.JMException;
import org.fahrplan.api.solver.NativeLibraries;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** Calls an operator's own SCIP through their build of JSCIPOpt. */
final class JscipBinding implements ScipBinding {
    private final String home;
    private @Nullable Jscip loaded;

    JscipBinding(String home) {
        this.home = home;
    }

    @Override
    public String description() {
        try {
            load();
            return "SCIP through JSCIPOpt in " + home;
        } catch (SolverUnavailableException e) {
            return "unavailable: " + e.getMessage();
        }
    }

    @Override
    public ScipInstance create() {
        return new JscipInstance(load());
    }

    private synchronized Jscip load() {
        if (loaded == null) {
            String what = "JSCIPOpt (JSCIPOPT_HOME=" + home + ")";
            try {
                Path jar = find("scip.jar");
                Path library = find(System.mapLibraryName("jscip"));
                loaded = new Jscip(JscipLoader.of(jar, library));
                silenceErrors(library);
            } catch (InvocationTargetException e) {
                throw NativeLibraries.unavailable(what, Objects.requireNonNullElse(e.getCause(), e));
            } catch (IOException | JMException | ReflectiveOperationException | LinkageError | InvalidPathException e) {
                throw NativeLibraries.unavailable(what, e);
            }
        }
        return loaded;
    }

    private Path find(String name) throws IOException {
        for (String folder : List.of("", "build", "build/Release")) {
            Path file = Path.of(home, folder, name);
            if (Files.isRegularFile(file)) {
                return file.toRealPath();
            }
        }
        throw new FileNotFoundException("no " + name + " in that folder, in build or in build/Release");
    }

    /** SCIP reports each refused parameter on standard error, and JSCIPOpt wraps no switch for that. */
    private static void silenceErrors(Path library) {
        try (NativeLibrary jscip = NativeLibrary.getInstance(library.toString())) {
            jscip.getFunction("SCIPmessageSetErrorPrinting").invokeVoid(new Object[2]);
        } catch (UnsatisfiedLinkError ignored) {
            // Windows does not look into a library's dependencies; there the reports stay.
        }
    }
}
