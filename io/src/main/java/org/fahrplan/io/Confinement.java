package org.fahrplan.io;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Keeps the file names of a stranger's documents within their folder. */
public final class Confinement {
    private Confinement() {}

    /** The file of this name in or beneath a folder; null if the name is absolute, climbs, or passes a link. */
    public static @Nullable Path within(Path folder, String name) {
        try {
            Path relative = folder.getFileSystem().getPath(name);
            if (relative.getRoot() != null) {
                return null;
            }
            Path file = folder;
            for (Path step : relative) {
                file = step.toString().equals(".") ? file : file.resolve(step);
                if (step.toString().equals("..") || Files.isSymbolicLink(file)) {
                    return null;
                }
            }
            return file.equals(folder) ? null : file;
        } catch (InvalidPathException e) {
            return null;
        }
    }
}
