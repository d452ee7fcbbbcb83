package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The start scripts, called from a shell in which {@code $ROOT} is the repository and {@code $BUILT} the home. */
@DisabledOnOs(OS.WINDOWS)
class ScriptTest {
    private record Run(int status, String out, String err) {}

    @TempDir
    Path folder;

    @Test
    void solvesThroughALinkInAFolderThatTheLocaleCannotName() throws Exception {
        Run run = shell("""
                name=$(printf 'Geb\\303\\244ude 1')
                trap 'rm -rf "$name" link' EXIT
                cp -R "$ROOT/bnd-workspace/src/main/building" "$name"
                ln -s "$ROOT/fahrplan" link
                mkdir tmp
                LC_ALL=C JAVA_OPTS=-Djava.io.tmpdir=tmp \\
                    ./link solve "$name/configuration.xml" "$name/situation.xml" --out "$name/plan.h5" --json
                test -s "$name/plan.h5"
                """);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).startsWith("{").contains("\"optimal\"");
        assertThat(run.status()).isZero();
        assertThat(folder.resolve("tmp")).isDirectoryNotContaining("glob:**/fahrplan-felix-*");
    }

    @Test
    void saysNothingOfAnUnusableClassArchive() throws Exception {
        Run run = shell("""
                cp -R "$BUILT" moved
                rm -f moved/lib/classes.jsa
                cp moved/lib/launcher.jar moved/lib/classes.jsa
                moved/bin/fahrplan --version
                """);
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).hasLineCount(1).containsIgnoringCase("fahrplan");
        assertThat(run.status()).isZero();
    }

    @Test
    void namesAWrongJavaHome() throws Exception {
        Run run = shell("JAVA_HOME=no-jdk \"$ROOT/fahrplan\" --version");
        assertThat(run.err()).hasLineCount(1).contains("JAVA_HOME is no-jdk");
        assertThat(run.status()).isEqualTo(1);
    }

    private Run shell(String script) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().put("ROOT", System.getProperty("fahrplan.root"));
        builder.environment().put("BUILT", System.getProperty("fahrplan.home"));
        // The JVM announces these on standard error.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().remove("JDK_JAVA_OPTIONS");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
