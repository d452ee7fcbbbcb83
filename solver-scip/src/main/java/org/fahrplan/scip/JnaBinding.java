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
import org.fahrplan.api.solver.SolverUnavailableException;

/** Calls the bundled library's C interface through JNA. */
final class JnaBinding implements ScipBinding {
    private static final String SCIP_VERSION = "10.0";

    /** Held because JNA unloads a library that nothing refers to. */
    private static final List<NativeLibrary> LOADED = new ArrayList<>();

    @Override
    public String description() {
        return "SCIP " + SCIP_VERSION + " through JNA";
    }

    @Override
    public ScipInstance create() {
        load();
        return new JnaInstance();
    }

    /** The resources for a platform as JNA names it, in the order of loading: zlib, then SCIP. */
    static List<String> resources(String platform) {
        List<String> files =
                switch (platform) {
                    case "linux-x86-64", "linux-aarch64" -> List.of("libz.so.1", "libscip.so." + SCIP_VERSION);
                    case "darwin-x86-64", "darwin-aarch64" ->
                        List.of("libz.1.dylib", "libscip." + SCIP_VERSION + ".dylib");
                    case "win32-x86-64" -> List.of("zlib1.dll", "libscip.dll");
                    default -> throw new SolverUnavailableException("SCIP is not bundled for " + platform, null);
                };
        return files.stream().map(file -> "/ortools-" + platform + "/" + file).toList();
    }

    static List<Path> unpack(String platform) throws IOException {
        String folder = "scip-ortools-" + NativeLibraries.version(JnaBinding.class) + "-" + platform;
        return NativeLibraries.unpack(JnaBinding.class, folder, resources(platform));
    }

    private static synchronized void load() {
        if (!LOADED.isEmpty()) {
            return;
        }
        try {
            List<NativeLibrary> libraries = new ArrayList<>();
            List<Path> files = unpack(Platform.RESOURCE_PREFIX);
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
