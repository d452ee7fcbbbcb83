package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archives, unpacked as a user would. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String TOP = "fahrplan-" + System.getProperty("fahrplan.version");
    private static final Path ARCHIVE =
            Path.of(System.getProperty("fahrplan.home")).resolveSibling(TOP);

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void unpack() throws Exception {
        assumeTrue(System.getProperty("test", "Archive").contains("Archive"), "This selection builds no archives.");
        ScriptRun.script(folder, "mkdir 'my programs'; tar -xzf \"$1\" -C 'my programs'", ARCHIVE + ".tar.gz")
                .succeeded();
        home = folder.resolve("my programs").resolve(TOP);
    }

    @Test
    void runsReadOnlyFromAPathWithASpace() throws Exception {
        // The stamp shows a write even to root, whom no mode stops.
        ScriptRun run = ScriptRun.script(folder, """
                trap 'chmod -R u+w "$1"' EXIT
                chmod -R a-w "$1"
                touch stamp
                house=$1/examples/heat-pump-house
                "$1/bin/fahrplan" solve "$house/configuration.xml" "$house/situation.xml" --out plan.h5 --gap 0.01 --json
                "$1/bin/fahrplan" plugins --json
                echo "check '$house/configuration.xml' '$house/situation.xml' plan.h5 --json" | "$1/bin/fahrplan" shell
                find "$1" -newer stamp
                """, home.toString());
        assertThat(run.succeeded().lines())
                .satisfiesExactly(
                        solve -> assertThat(solve).contains("\"status\":\"optimal\"", "\"solver\":\"scip\""),
                        plugins -> assertThat(plugins)
                                .contains(home.resolve("plugins").toRealPath().toString(), "FuelCellCHP", "highs")
                                .doesNotContain("Electrolyser"),
                        check -> assertThat(check).contains("\"status\":\"valid\""));
        assertThat(run.err()).isEmpty();
    }

    @Test
    void theZipHoldsTheSameFilesWithTheSameModes() throws IOException {
        List<String> files = files(home);
        assertThat(files)
                .contains("LICENSE", "NOTICE", "README.md", "docs/extending.md", "sdk/api.jar", "sdk/testkit.jar")
                .noneMatch(file -> file.contains("target/") || file.endsWith(".jsa"));
        try (FileSystem zip =
                FileSystems.newFileSystem(Path.of(ARCHIVE + ".zip"), Map.of("enablePosixFileAttributes", true))) {
            Path top = zip.getPath(TOP);
            assertThat(files(top)).isEqualTo(files);
            for (String file : files) {
                assertThat(Files.mismatch(top.resolve(file), home.resolve(file)))
                        .as(file)
                        .isEqualTo(-1);
                assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(top.resolve(file))))
                        .as(file)
                        .isEqualTo(file.equals("bin/fahrplan") ? "rwxr-xr-x" : "rw-r--r--");
            }
            assertThat(Files.readString(top.resolve("bin/fahrplan.cmd")))
                    .contains("\r\n")
                    .doesNotContainPattern("[^\r]\n");
        }
    }

    private static List<String> files(Path top) throws IOException {
        try (Stream<Path> all = Files.walk(top)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> top.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
