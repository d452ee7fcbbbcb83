package org.fahrplan.testtools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A solver that shares no code with us, as a second opinion. A test is skipped where it is missing. */
public final class Cbc {
    private Cbc() {}

    /** It reads the model file without complaint, and finds this optimum. */
    public static void assertOptimum(Path model, double expected) throws Exception {
        String log = run(model, "-ratio", "0", "-solve", "-solution", model + ".txt");
        assertThat(log).doesNotContain("###", "Bad image", "No match", "Duplicate");
        String result = Files.readAllLines(Path.of(model + ".txt")).get(0);
        assertThat(result).as(log).startsWith("Optimal");
        assertThat(Double.parseDouble(result.substring(result.lastIndexOf(' '))))
                .as(model.toString())
                .isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }

    public static String run(Path model, String... arguments) throws Exception {
        Process process;
        try {
            process = new ProcessBuilder(Stream.concat(Stream.of("cbc", model.toString()), Stream.of(arguments))
                            .toList())
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException e) {
            return abort("cbc is not installed");
        }
        process.getOutputStream().close();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(log).isZero();
        return log;
    }
}
