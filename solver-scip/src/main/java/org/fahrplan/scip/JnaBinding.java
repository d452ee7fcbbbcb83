package org.fahrplan.scip;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fahrplan.api.solver.NativeLibraries;

/** Calls the bundled library's C interface through JNA. */
final class JnaBinding implements Binding {
    /** Held because JNA unloads a library that nothing refers to. */
    private static final List<NativeLibrary> LOADED = new ArrayList<>();

    @Override
    public String description() {
        return "SCIP " + BundledLibrary.SCIP_VERSION + " through JNA";
    }

    @Override
    public ScipInstance create() {
        load();
        return new JnaInstance();
    }

    private static synchronized void load() {
        if (!LOADED.isEmpty()) {
            return;
        }
        try {
            List<NativeLibrary> libraries = new ArrayList<>();
            List<Path> files = BundledLibrary.unpack(Platform.RESOURCE_PREFIX);
            // Elsewhere SCIP finds zlib beside itself, unless the process has one already.
            for (Path file : Platform.isWindows() ? files : files.subList(1, 2)) {
                libraries.add(NativeLibrary.getInstance(file.toString()));
            }
            Native.register(LibScip.class, libraries.get(libraries.size() - 1));
            LibScip.SCIPmessageSetErrorPrinting(Pointer.NULL, Pointer.NULL);
            LOADED.addAll(libraries);
        } catch (IOException | LinkageError | SecurityException | InvalidPathException e) {
            throw NativeLibraries.unavailable("SCIP's native library", e);
        }
    }
}
