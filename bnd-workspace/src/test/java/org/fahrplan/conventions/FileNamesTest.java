package org.fahrplan.conventions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    @Test
    void noTwoSourceFilesShareAName() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path folder : sourceFolders()) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.filter(file -> file.toString().endsWith(".java") && !file.endsWith("package-info.java"))
                        .forEach(file -> sources.add(Repository.ROOT.relativize(file)));
            }
        }

        assertThat(sources.stream()
                        .collect(Collectors.groupingBy(Path::getFileName))
                        .values())
                .isNotEmpty()
                .filteredOn(namesakes -> namesakes.size() > 1)
                .as("Files that share a name")
                .isEmpty();
    }

    /** Those of the modules and the examples, and not those in {@code releases}. */
    private static List<Path> sourceFolders() throws IOException {
        try (Stream<Path> modules = Files.list(Repository.ROOT);
                Stream<Path> examples = Files.list(Repository.ROOT.resolve("examples"))) {
            return Stream.concat(modules, examples)
                    .map(module -> module.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList();
        }
    }
}
