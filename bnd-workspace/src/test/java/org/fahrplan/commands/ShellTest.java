package org.fahrplan.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell and the settings, in a real process that is fed through a pipe. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ShellTest {
    private static final Path HOME = Path.of(System.getProperty("fahrplan.home"));
    private static final Path CABIN = Path.of(System.getProperty("fahrplan.root"), "bnd-workspace/src/main/building");
    private static final String SOLVE = "solve 'my cabin/configuration.xml' my\\ cabin/situation.xml --out 1e3 --json";
    private static final String SCIP = "\"solver\":\"scip\"";
    private static final String OJALGO = "\"solver\":\"ojalgo\"";

    @TempDir
    Path folder;

    private Path settings;
    private Process process;
    private PrintWriter in;
    private BufferedReader out;

    @BeforeEach
    void copyTheCabin() throws IOException {
        Path cabin = Files.createDirectory(folder.resolve("my cabin"));
        for (String name : List.of("configuration.xml", "situation.xml")) {
            Files.copy(CABIN.resolve(name), cabin.resolve(name));
        }
        settings = folder.resolve("org.fahrplan.planner.cfg");
    }

    @AfterEach
    void end() {
        process.destroyForcibly();
    }

    private void start(String... arguments) throws IOException {
        List<String> command =
                new ArrayList<>(List.of("sh", HOME.resolve("bin/fahrplan").toString(), "--config", "."));
        command.addAll(List.of(arguments));
        process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        in = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
        out = process.inputReader(StandardCharsets.UTF_8);
    }

    private String ask(String... lines) throws IOException {
        List.of(lines).forEach(in::println);
        return out.readLine();
    }

    @Test
    void runsAScriptToItsEndThroughErrors() throws Exception {
        start("shell");
        in.print("nonsense\nuse cplex\necho 'open\n" + SOLVE + " --solver=ojalgo --gap 0.010\n" + SOLVE);
        in.close();
        assertThat(out.lines().toList())
                .satisfiesExactly(line -> assertThat(line).startsWith("{").contains(OJALGO), line -> assertThat(line)
                        .contains(SCIP));
        assertThat(process.waitFor()).isZero();
        assertThat(folder.resolve("1e3")).isNotEmptyFile();
        assertThat(folder.resolve("err"))
                .content()
                .contains("nonsense", "no solver named cplex", "ojalgo")
                .doesNotContain("\tat ", "Exception");
    }

    @Test
    void followsUseSettingsAndBundlesLineByLine() throws Exception {
        start("shell");
        assertThat(ask("use ojalgo", SOLVE)).contains(OJALGO);
        assertThat(ask("stop solver-ojalgo", SOLVE)).contains("optimal").doesNotContain(OJALGO, "\"warnings\":[]");
        assertThat(ask("start org.fahrplan.solver-ojalgo", SOLVE)).contains(OJALGO);
        assertThat(ask("stop core", SOLVE)).contains("\"error\"", "is stopped");
        assertThat(ask("start core", "stop series", "start series", SOLVE)).contains(OJALGO);

        Files.writeString(settings, "solver = scip\ngap = wide\n");
        assertThat(ask(SOLVE)).contains(SCIP, "gap=wide");
        Files.delete(settings);
        assertThat(ask("solvers --json")).contains("\"preferred\":null", "\"warnings\":[]");

        // Gogo's own commands do not look at the files, so only the watcher can bring this in.
        Files.writeString(settings, "timeLimit = 77\n");
        ask("planner = (cm:getconfiguration org.fahrplan.planner '?'); echo ready");
        while (!ask("try { echo (($planner properties) get timeLimit) } catch { echo none }")
                .equals("77")) {
            Thread.sleep(100);
        }
        assertThat(ask("exit", SOLVE)).isNull();
        assertThat(process.waitFor()).isZero();
    }

    @Test
    void aSingleCommandFollowsTheSettings() throws Exception {
        Files.writeString(settings, "solver = ojalgo\n");
        start("solve", "my cabin/configuration.xml", "my cabin/situation.xml", "--out", "plan.h5", "--json");
        assertThat(out.readLine()).contains(OJALGO);
        assertThat(process.waitFor()).isZero();
        assertThat(settings).hasContent("solver = ojalgo\n");
    }
}
