package org.fahrplan.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The built product as a process, called from a folder with spaces in its name. The module cli tests the details. */
@DisabledOnOs(OS.WINDOWS)
class CommandTest {
    private static final Path HOME = Path.of(System.getProperty("fahrplan.home"));
    private static final Path CABIN = Path.of(System.getProperty("fahrplan.root"), "bnd-workspace/src/main/building");
    private static final String DOCUMENTS = " 'my cabin/configuration.xml' 'my cabin/situation.xml' ";

    @TempDir
    Path folder;

    private record Run(int exit, String out, String err) {}

    @BeforeEach
    void copyTheCabin() throws IOException {
        Path cabin = Files.createDirectory(folder.resolve("my cabin"));
        for (String name : List.of("configuration.xml", "situation.xml")) {
            Files.copy(CABIN.resolve(name), cabin.resolve(name));
        }
    }

    private Run run(String arguments, String... input) throws Exception {
        Process process = new ProcessBuilder(
                        "sh",
                        "-c",
                        "exec \"$0\" " + arguments,
                        HOME.resolve("bin/fahrplan").toString())
                .directory(folder.toFile())
                .redirectInput(Files.write(folder.resolve("in"), List.of(input)).toFile())
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
        } finally {
            process.destroyForcibly();
        }
        return new Run(
                process.exitValue(), Files.readString(folder.resolve("out")), Files.readString(folder.resolve("err")));
    }

    @Test
    void writesTheScheduleAndOneJsonObjectAndNoLog() throws Exception {
        Run run = run("solve" + DOCUMENTS + "--json --out 'my cabin/the plan.h5'");

        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(run.out()).hasLineCount(1).startsWith("{\"status\":\"optimal\"");
        assertThat(folder.resolve("my cabin/the plan.h5")).isNotEmptyFile();
    }

    @Test
    void endsWithTheCommandsStatus() throws Exception {
        Run run = run("solve" + DOCUMENTS + "--out plan.h5 --solver abacus");

        assertThat(run.exit()).isEqualTo(4);
        assertThat(run.err()).contains("abacus").doesNotContain("\tat ");
    }

    @Test
    void knowsItsVersion() throws Exception {
        assertThat(run("--version").out()).matches("Fahrplan \\d+\\.\\d+\\.\\d+\\S*\\R");
    }

    /** One shell spares a start for each. */
    @Test
    void eachCommandFindsTheBundlesThatItNeeds() throws Exception {
        Run run = run(
                "shell",
                "solve" + DOCUMENTS + "--out plan.json --report plan.html",
                "check" + DOCUMENTS + "plan.json",
                "simulate" + DOCUMENTS + "--horizon 4 --every 2 --out plan.csv",
                "check" + DOCUMENTS + "plan.csv --json",
                "compare" + DOCUMENTS,
                "export" + DOCUMENTS + "--out model.lp",
                "schema");

        assertThat(run.err()).isEmpty();
        assertThat(run.out())
                .containsSubsequence(
                        "optimal",
                        "keeps every rule",
                        "Joined from",
                        "\"valid\"",
                        "the fair one",
                        "Constraints",
                        "HeatPump");
        assertThat(folder.resolve("plan.html")).content().startsWith("<!DOCTYPE html>");
    }
}
