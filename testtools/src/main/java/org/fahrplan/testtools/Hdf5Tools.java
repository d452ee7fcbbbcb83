package org.fahrplan.testtools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The HDF Group's own library, as a second opinion. A test is skipped where its tool is missing. */
public final class Hdf5Tools {
    private Hdf5Tools() {}

    public static String h5py(Path folder, String script) throws Exception {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (works(python, "-c", "import h5py")) {
                Path file = Files.writeString(folder.resolve("script.py"), "import h5py, numpy as np\n" + script);
                return run(folder, python, "-X", "utf8", file.toString());
            }
        }
        return abort("h5py is not installed");
    }

    public static String h5dump(Path file) throws Exception {
        return works("h5dump", "--version")
                ? run(file.resolveSibling(""), "h5dump", file.toString())
                : abort("h5dump is not installed");
    }

    public static String run(Path folder, String... command) throws Exception {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private static boolean works(String... command) throws InterruptedException {
        try {
            return new ProcessBuilder(command).start().waitFor() == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
