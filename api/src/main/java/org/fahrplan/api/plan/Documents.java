package org.fahrplan.api.plan;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Where a building's two XML documents are.
 *
 * @param confined whether they come from a stranger. They then reach only the files {@link #within} the situation's
 *     folder, and name no schedule file.
 */
public record Documents(Path configuration, Path situation, boolean confined) {
    /** The operator's own, which may name any file. */
    public Documents(Path configuration, Path situation) {
        this(configuration, situation, false);
    }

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
