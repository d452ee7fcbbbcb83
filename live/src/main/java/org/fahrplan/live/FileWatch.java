package org.fahrplan.live;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Notices when files change. It polls, which works on every file system and through links. For one thread. */
final class FileWatch {
    private Map<Path, String> marks = Map.of();

    /** Watches these from now on, and says whether any is new. */
    boolean follow(Set<Path> files) {
        Map<Path, String> next = new HashMap<>();
        files.forEach(file -> next.put(file, marks.getOrDefault(file, mark(file))));
        boolean more = !marks.keySet().containsAll(files);
        marks = next;
        return more;
    }

    /** The files that have changed since the last call. */
    List<Path> changed() {
        List<Path> changed = new ArrayList<>();
        Map<Path, String> next = new HashMap<>();
        marks.forEach((file, before) -> {
            String now = mark(file);
            next.put(file, now);
            if (!now.equals(before)) {
                changed.add(file);
            }
        });
        marks = next;
        return changed;
    }

    private static String mark(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.size() + " " + attributes.lastModifiedTime() + " " + attributes.fileKey();
        } catch (IOException e) {
            return "";
        }
    }
}
