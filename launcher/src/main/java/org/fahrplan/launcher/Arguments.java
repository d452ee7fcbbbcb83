package org.fahrplan.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/**
 * A command line, split into the launcher's own options and the rest.
 *
 * @param home with the folders and the command that the line names
 * @param rest what the command gets
 */
record Arguments(Home home, List<String> rest) {
    /** The user's mistake, in a sentence. */
    static final class UsageException extends Exception {
        private static final long serialVersionUID = 1L;

        UsageException(String message) {
            super(message);
        }
    }

    private static final String DEPLOY = "--deploy";
    private static final String CONFIG = "--config";

    static Arguments parse(Path installation, List<String> words) throws UsageException {
        Map<String, Path> folders = new HashMap<>();
        List<String> rest = new ArrayList<>();
        for (Iterator<String> next = words.iterator(); next.hasNext(); ) {
            String word = next.next();
            String[] option = word.split("=", 2);
            if (!rest.contains("--") && (option[0].equals(DEPLOY) || option[0].equals(CONFIG))) {
                String value = option.length > 1 ? option[1] : next.hasNext() ? next.next() : "";
                folders.put(option[0], folder(option[0], value));
            } else {
                rest.add(word);
            }
        }
        String variable = System.getenv().getOrDefault("FAHRPLAN_CONFIG", "");
        if (!folders.containsKey(CONFIG) && !variable.isEmpty()) {
            folders.put(CONFIG, folder("FAHRPLAN_CONFIG", variable));
        }
        Home usual = Home.at(installation);
        String command =
                rest.stream().filter(word -> !word.startsWith("-")).findFirst().orElse("");
        return new Arguments(
                new Home(
                        usual.folder(),
                        folders.getOrDefault(DEPLOY, usual.deploy()),
                        folders.getOrDefault(CONFIG, usual.config()),
                        command),
                rest);
    }

    private static Path folder(String option, String value) throws UsageException {
        if (value.isEmpty()) {
            throw new UsageException(option + " needs a folder.");
        }
        Path folder = Path.of(value).toAbsolutePath().normalize();
        if (!Files.isDirectory(folder)) {
            throw new UsageException(option + " needs a folder, but " + folder
                    + (Files.exists(folder) ? " is a file." : " does not exist."));
        }
        if (!Files.isReadable(folder)) {
            throw new UsageException(option + " names the folder " + folder + ", which you may not read.");
        }
        return folder;
    }
}
