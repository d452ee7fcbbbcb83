package org.fahrplan.highs;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.solver.NativeLibraries;
import org.fahrplan.api.solver.SolverUnavailableException;
import org.jspecify.annotations.Nullable;

/** The HiGHS library inside this bundle. */
final class HighsLibrary {
    static final String VERSION = "1.12.0";

    /** Held because JNA unloads a library that nothing refers to. */
    private static @Nullable NativeLibrary loaded;

    private HighsLibrary() {}

    /** The resource for a platform as JNA names it. */
    static String resource(String platform) {
        String file =
                switch (platform) {
                    case "linux-x86-64", "linux-aarch64" -> "libhighs.so.1";
                    case "darwin-x86-64", "darwin-aarch64" -> "libhighs.1.dylib";
                    case "win32-x86-64" -> "highs.dll";
                    default -> throw new SolverUnavailableException("HiGHS is not bundled for " + platform, null);
                };
        return "/ortools-" + platform + "/" + file;
    }

    static synchronized void load() {
        if (loaded != null) {
            return;
        }
        try {
            String platform = Platform.RESOURCE_PREFIX;
            String folder = "highs-ortools-" + NativeLibraries.version(HighsLibrary.class) + "-" + platform;
            List<Path> files = NativeLibraries.unpack(HighsLibrary.class, folder, List.of(resource(platform)));
            NativeLibrary library = NativeLibrary.getInstance(files.get(0).toString());
            Native.register(LibHighs.class, library);
            NativeOutput.discard();
            loaded = library;
        } catch (IOException | LinkageError | SecurityException | InvalidPathException e) {
            throw NativeLibraries.unavailable("HiGHS's native library", e);
        }
    }
}
