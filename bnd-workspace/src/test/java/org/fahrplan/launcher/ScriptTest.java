package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The start scripts. */
@DisabledOnOs(OS.WINDOWS)
class ScriptTest {
    @TempDir
    Path folder;

    @Test
    void solvesThroughALinkInAFolderThatTheLocaleCannotName() throws Exception {
        ScriptRun run = ScriptRun.script(folder, """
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
        ScriptRun run = ScriptRun.script(folder, """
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
        ScriptRun run = ScriptRun.script(folder, "JAVA_HOME=no-jdk \"$ROOT/fahrplan\" --version");
        assertThat(run.err()).hasLineCount(1).contains("JAVA_HOME is no-jdk");
        assertThat(run.status()).isEqualTo(1);
    }
}
