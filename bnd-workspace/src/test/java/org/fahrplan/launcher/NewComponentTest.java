package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** {@code new-component}, and the project that it writes. */
@DisabledOnOs(OS.WINDOWS)
class NewComponentTest {
    @TempDir
    Path folder;

    @Test
    void writesAProjectThatPassesItsTestAndDeploys() throws Exception {
        create("WindTurbine", "my turbine").succeeded();
        create("wind-turbine", "twin").succeeded();
        ScriptRun.script(folder, "diff -r 'my turbine' twin").succeeded();

        // As in the guide, the worked example joins the project.
        ScriptRun.script(folder, "cp -R \"$ROOT/examples/hydrogen/src\" 'my turbine'")
                .succeeded();

        String offline = Boolean.getBoolean("fahrplan.offline") ? "--offline" : "--no-transfer-progress";
        String built = ScriptRun.script(
                        folder,
                        "cd 'my turbine'; MAVEN_OPTS=\"-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}\" mvn -B \"$@\" package",
                        offline,
                        "-Dmaven.repo.local=" + System.getProperty("localRepository"))
                .succeeded();
        assertThat(built).containsPattern("Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0");

        ScriptRun solved = ScriptRun.script(folder, """
                cd 'my turbine'
                cp -R "$BUILT/plugins" .
                cp target/component-wind-turbine-1.0.0.jar plugins/
                "$BUILT/bin/fahrplan" solve configuration.xml situation.xml --deploy plugins --json
                "$BUILT/bin/fahrplan" plugins --deploy plugins
                """);
        // The grid alone costs 435 ct. The plant saves 80 and 40, and loses 10 in the hour that completes its first
        // run.
        assertThat(solved.succeeded())
                .contains("\"status\":\"optimal\"", "HydrogenTank")
                .containsPattern("\"objective\":325[.,]");
        assertThat(folder.resolve("my turbine/schedule.h5")).isNotEmptyFile();
    }

    @Test
    void refusesAnUnusableName() throws Exception {
        assertRefused(create("3 phase", "project"), "\"3 phase\" is no usable name");
        assertThat(folder.resolve("project")).doesNotExist();
    }

    @Test
    void overwritesNothing() throws Exception {
        Path pom =
                Files.writeString(Files.createDirectory(folder.resolve("used")).resolve("pom.xml"), "mine");
        assertRefused(create("Pump", "used"), "is no empty folder");
        assertRefused(create("Pump", "used/pom.xml"), "is no empty folder");
        assertRefused(create("Pump", "used/pom.xml/below"), "Cannot write the project");
        assertThat(pom).hasContent("mine");
        assertThat(folder.resolve("used/src")).doesNotExist();
    }

    private ScriptRun create(String name, String dir) throws Exception {
        return ScriptRun.script(folder, "\"$BUILT/bin/fahrplan\" new-component \"$1\" --dir \"$2\"", name, dir);
    }

    private static void assertRefused(ScriptRun run, String reason) {
        assertThat(run.err()).hasLineCount(1).contains(reason);
        assertThat(run.status()).isEqualTo(2);
    }
}
