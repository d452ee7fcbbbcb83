package org.fahrplan.api.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibrariesTest {
    private static final List<String> RESOURCES = List.of("/org/fahrplan/api/solver/Solver.class");

    @Test
    void unpacksOnceAndHealsATruncatedFile(@TempDir Path cache) throws IOException {
        Path file = unpack(cache);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, new byte[whole.length]);
        assertThat(unpack(cache)).hasBinaryContent(new byte[whole.length]);
        Files.write(file, Arrays.copyOf(whole, 10));
        assertThat(unpack(cache)).isEqualTo(file).hasBinaryContent(whole);
    }

    @Test
    void usesATemporaryFolderIfTheCacheCannotBeWritten(@TempDir Path cache) throws IOException {
        Path blocked = Files.createFile(cache.resolve("file")).resolve("natives");
        assertThat(unpack(blocked)).isNotEmptyFile();
    }

    private static Path unpack(Path folder) throws IOException {
        return NativeLibraries.unpack(Solver.class, folder, RESOURCES).get(0);
    }
}
