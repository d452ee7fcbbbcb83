package org.fahrplan.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** An installation: {@code lib} is the class path, {@code bundles} the product, and {@code plugins} what extends it. */
record Home(Path folder) {
    /** Logging stays on the class path, where its service loader needs no help from the framework. */
    Path loggingApi() {
        return folder.resolve("lib").resolve("slf4j-api.jar");
    }

    List<Path> bundles() throws IOException {
        Path bundles = folder.resolve("bundles");
        if (!Files.isDirectory(bundles)) {
            throw new IOException(folder + " is no Fahrplan home: it has no folder named bundles.");
        }
        return jars(bundles);
    }

    List<Path> plugins() throws IOException {
        Path plugins = folder.resolve("plugins");
        return Files.isDirectory(plugins) ? jars(plugins) : List.of();
    }

    /** A header of the jar's manifest, or the empty string. */
    static String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            Manifest manifest = file.getManifest();
            String value =
                    manifest == null ? null : manifest.getMainAttributes().getValue(name);
            return value == null ? "" : value;
        }
    }

    private static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
