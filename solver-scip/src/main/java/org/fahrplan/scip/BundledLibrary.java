package org.fahrplan.scip;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.fahrplan.api.solver.NativeLibraries;
import org.fahrplan.api.solver.SolverUnavailableException;

/** The SCIP libraries inside this bundle. */
final class BundledLibrary {
    static final String SCIP_VERSION = "10.0";

    private BundledLibrary() {}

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
        String folder = "scip-ortools-" + NativeLibraries.version(BundledLibrary.class) + "-" + platform;
        return NativeLibraries.unpack(BundledLibrary.class, folder, resources(platform));
    }
}
