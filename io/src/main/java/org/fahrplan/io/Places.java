package org.fahrplan.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.fahrplan.api.plan.Building;

/** Where front ends may write. */
public final class Places {
    private Places() {}

    /** The user's folder for what Fahrplan remembers. It need not exist. */
    public static Path state() {
        Map<String, String> variables = System.getenv();
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        String chosen = variables.getOrDefault(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME", "");
        String home = variables.getOrDefault("HOME", System.getProperty("user.home"));
        return (chosen.isEmpty() ? Path.of(home, ".local", "state") : Path.of(chosen)).resolve("fahrplan");
    }

    /** The input that writing this file would destroy, if any. */
    public static Optional<Path> inputAt(Path file, Building building) throws IOException {
        for (Path input : building.files()) {
            if (Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input)) {
                return Optional.of(input);
            }
        }
        return Optional.empty();
    }
}
