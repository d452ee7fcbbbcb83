package org.fahrplan.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;

/** One framework's private storage, which is removed on closing or, failing that, when the JVM exits. */
final class FrameworkCache implements AutoCloseable {
    private final Path folder;
    private final Thread atExit;

    FrameworkCache() throws IOException {
        folder = Files.createTempDirectory("fahrplan-felix-");
        atExit = new Thread(() -> deleteOnExit(folder.toFile()), "fahrplan-cache");
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() {
        delete(folder.toFile());
        try {
            Runtime.getRuntime().removeShutdownHook(atExit);
        } catch (IllegalStateException exiting) {
            // The hook is already running, and finds nothing left.
        }
    }

    /** Waits for the end of all shutdown hooks, since a bundle may be finishing its work in one. */
    private static void deleteOnExit(File file) {
        file.deleteOnExit();
        forEachChild(file, FrameworkCache::deleteOnExit);
    }

    private static void delete(File file) {
        forEachChild(file, FrameworkCache::delete);
        file.delete();
    }

    private static void forEachChild(File file, Consumer<File> action) {
        File[] children = Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (children != null) {
            for (File child : children) {
                action.accept(child);
            }
        }
    }
}
