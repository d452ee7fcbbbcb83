package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** {@code plugins} and {@code --deploy}, as a process. */
@DisabledOnOs(OS.WINDOWS)
class PluginsCommandTest extends OnAPlant {
    private static String run(int exit, String... arguments) throws Exception {
        List<String> line =
                new ArrayList<>(List.of(Plant.HOME.resolve("bin/fahrplan").toString()));
        line.addAll(List.of(arguments));
        Process process = new ProcessBuilder(line).redirectErrorStream(true).start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(text).isEqualTo(exit);
        return text;
    }

    @Test
    void saysWhatEachJarOffersOrWhyItDoesNot() throws Exception {
        plant.write(
                "needy",
                new Vendor("com.needy", "1").importing("com.lib;version=2").jar());
        plant.write(
                "future",
                new Vendor("com.future", "1")
                        .header("Require-Capability", "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"")
                        .jar());
        plant.write("half", Arrays.copyOf(acme().jar(), 900));
        plant.write("text", "hello".getBytes(StandardCharsets.UTF_8));
        plant.write("acme", acme().flaw("activate throws").jar());
        try (ZipOutputStream plain = new ZipOutputStream(Files.newOutputStream(plant.folder.resolve("plain.jar")))) {
            plain.putNextEntry(new ZipEntry("readme"));
        }
        assertThat(run(0, "plugins", "--deploy", plant.folder.toString()))
                .containsPattern("component-usage.jar +[\\d.]+ +active +Usage")
                .contains(
                        "needy.jar: It needs the package com.lib in version 2.0.0 or later, which no bundle provides.",
                        "future.jar: It needs Java 99",
                        "half.jar: It is truncated",
                        "text.jar: It is not a jar",
                        "plain.jar: It is not a bundle",
                        "com.acme 1.0.0 failed",
                        "out of order")
                .doesNotContain("\tat ");
    }

    @Test
    void printsJson() throws Exception {
        assertThat(run(0, "--deploy=" + plant.folder, "plugins", "--json"))
                .startsWith(
                        "{\"folder\":\"" + plant.folder + "\",\"components\":[\"Usage\"],\"solvers\":[\"ojalgo\"],");
    }

    @Test
    void refusesAMissingFolder() throws Exception {
        Path missing = plant.folder.resolve("missing");
        assertThat(run(2, "plugins", "--deploy", missing.toString())).contains(missing + " does not exist");
        assertThat(run(2, "plugins", "--config")).contains("--config needs a folder");
    }
}
