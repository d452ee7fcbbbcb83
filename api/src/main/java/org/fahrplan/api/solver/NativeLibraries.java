package org.fahrplan.api.solver;

import java.io.ByteArrayInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Unpacks a bundle's native libraries, which the operating system loads only from files. They go to a fixed folder of
 * the user's own, so that later starts find them there and a bundle installed again gets the library already loaded.
 */
public final class NativeLibraries {
    private NativeLibraries() {}

    /**
     * Unpacks to the user's cache, or to a private temporary folder if the cache cannot be written.
     *
     * @param owner a class of the bundle that holds the resources
     * @param folder a name that changes with the libraries' version and platform
     * @param resources their absolute resource names
     * @return the files, side by side in one folder and in the order of the resources
     */
    public static List<Path> unpack(Class<?> owner, String folder, List<String> resources) throws IOException {
        return unpack(owner, userCache().resolve("fahrplan").resolve("natives").resolve(folder), resources);
    }

    /** The libraries' version, from the resource {@code natives-version.txt} that the build puts beside the owner. */
    public static String version(Class<?> owner) throws IOException {
        try (InputStream in = owner.getResourceAsStream("natives-version.txt")) {
            if (in == null) {
                throw new FileNotFoundException("the bundle holds no natives-version.txt");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Says in one line why a library does not load. */
    public static SolverUnavailableException unavailable(String library, Throwable cause) {
        String reason = String.join(" ", cause.toString().lines().limit(2).toList());
        return new SolverUnavailableException(library + " does not load: " + reason, cause);
    }

    static List<Path> unpack(Class<?> owner, Path folder, List<String> resources) throws IOException {
        try {
            if (!folder.isAbsolute()) {
                throw new IOException("the user has no home folder");
            }
            return copy(owner, Files.createDirectories(folder), resources);
        } catch (IOException unwritable) {
            Path temporary = Files.createTempDirectory("fahrplan-natives");
            temporary.toFile().deleteOnExit();
            List<Path> files = copy(owner, temporary, resources);
            for (Path file : files) {
                file.toFile().deleteOnExit();
                sizeNote(file).toFile().deleteOnExit();
            }
            return files;
        }
    }

    private static Path userCache() {
        String system = System.getProperty("os.name", "");
        String chosen = System.getenv(system.startsWith("Windows") ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
        if (chosen != null && Path.of(chosen).isAbsolute()) {
            return Path.of(chosen);
        }
        return Path.of(System.getProperty("user.home", ""), system.startsWith("Mac") ? "Library/Caches" : ".cache");
    }

    private static List<Path> copy(Class<?> owner, Path folder, List<String> resources) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String resource : resources) {
            Path file = folder.resolve(resource.substring(resource.lastIndexOf('/') + 1));
            if (!whole(file)) {
                try (InputStream content = owner.getResourceAsStream(resource)) {
                    if (content == null) {
                        throw new FileNotFoundException("the bundle holds no " + resource);
                    }
                    long size = replace(file, content);
                    replace(sizeNote(file), new ByteArrayInputStream(digits(size)));
                }
            }
            files.add(file);
        }
        return files;
    }

    /** Loading a truncated library kills the process, so each file's full size is noted beside it. */
    private static boolean whole(Path file) throws IOException {
        return Files.isRegularFile(file)
                && Files.isRegularFile(sizeNote(file))
                && Arrays.equals(Files.readAllBytes(sizeNote(file)), digits(Files.size(file)));
    }

    private static Path sizeNote(Path file) {
        return file.resolveSibling(file.getFileName() + ".size");
    }

    private static byte[] digits(long size) {
        return Long.toString(size).getBytes(StandardCharsets.US_ASCII);
    }

    /** Writes, then moves: another process never sees half a file. */
    private static long replace(Path file, InputStream content) throws IOException {
        Path part = Files.createTempFile(file.resolveSibling(""), "unpacking", ".part");
        try {
            long size = Files.copy(content, part, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            return size;
        } finally {
            Files.deleteIfExists(part);
        }
    }
}
