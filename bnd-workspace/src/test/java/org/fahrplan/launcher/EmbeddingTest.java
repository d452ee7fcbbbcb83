package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's program and its command, as they stand on the page. */
@DisabledOnOs(OS.WINDOWS)
class EmbeddingTest {
    @Test
    void theManualsProgramPrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of(System.getProperty("fahrplan.root"), "docs/extending.md"));
        String section = page.substring(page.indexOf("## Planning from Java"));
        Files.writeString(folder.resolve("PlanHouse.java"), find("(?s)```java\n(.*?)```", section));
        String command = find("(?m)^    (java .*)$", section);
        Path bin = Path.of(System.getProperty("java.home"), "bin");

        ScriptRun run = ScriptRun.script(folder, "FAHRPLAN=$BUILT; PATH=$1:$PATH; " + command, bin.toString());

        assertThat(run.succeeded()).startsWith(find("It prints `(.*?)`", section));
        assertThat(run.err()).doesNotContain("Exception", "SLF4J");
        assertThat(folder.resolve("plan.h5")).isNotEmptyFile();
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }
}
