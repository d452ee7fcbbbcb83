package org.fahrplan.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What a shell script did. */
record ScriptRun(int status, String out, String err) {
    /** Runs it in a folder, with {@code $ROOT} as the repository and {@code $BUILT} as the home. */
    static ScriptRun script(Path folder, String script, String... arguments) throws Exception {
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-ec", script, "sh")
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.command().addAll(List.of(arguments));
        builder.environment().put("ROOT", System.getProperty("fahrplan.root"));
        builder.environment().put("BUILT", System.getProperty("fahrplan.home"));
        // The JVM announces these on standard error.
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().remove("JDK_JAVA_OPTIONS");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(4, TimeUnit.MINUTES))
                    .as("ends by itself")
                    .isTrue();
            return new ScriptRun(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** The output of a run that must have succeeded. */
    String succeeded() {
        assertThat(status).as("%s%n%s", out, err).isZero();
        return out;
    }
}
