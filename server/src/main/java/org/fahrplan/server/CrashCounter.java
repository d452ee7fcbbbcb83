package org.fahrplan.server;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** How often a process has died while it worked on a plan: the length of a file, which no kill leaves half written. */
record CrashCounter(Job job) {
    /** From here on a plan runs alone, so that one that kills the process takes no other with it. */
    static final int SUSPECT = 2;

    static final int MOST = 10;

    long count() {
        return file().toFile().length();
    }

    void add() throws IOException {
        Files.writeString(file(), "x", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    /** An orderly stop is not the plan's fault. */
    void forgive() {
        try (FileChannel channel = FileChannel.open(file(), StandardOpenOption.WRITE)) {
            channel.truncate(Math.max(0, channel.size() - 1));
        } catch (IOException e) {
            // The plan then has one attempt less.
        }
    }

    private Path file() {
        return job.folder.resolve("attempts");
    }
}
