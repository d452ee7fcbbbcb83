package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Options;
import org.fahrplan.api.plan.Status;
import org.fahrplan.api.solver.Monitor;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;

/** Jars come, change and go in a running process. */
class FolderTest extends OnAPlant {
    @Test
    void followsAJarHoweverItIsReplaced() throws Exception {
        plant.start();
        assertThatThrownBy(() -> plant.plan(plant.shed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("<Gadget>")
                .hasMessageContaining("known components are: Usage");
        plant.write("acme", acme().price(1).jar());
        plant.awaitPrice(1);
        plant.write("acme", acme().price(2).jar());
        plant.awaitPrice(2);
        Path part = Files.write(
                plant.folder.resolve(".acme.jar"),
                new Vendor("com.acme", "0.9").price(3).jar());
        Files.move(part, plant.folder.resolve("acme.jar"), StandardCopyOption.ATOMIC_MOVE);
        plant.awaitPrice(3);
        plant.write("acme-2", new Vendor("com.acme", "2").price(4).jar());
        plant.awaitPrice(4);
        plant.remove("acme");
        plant.remove("acme-2");
        plant.awaitPrice(0);
        assertThat(plant.launcher().warnings()).isEmpty();
    }

    @Test
    void finishesAPlanWhoseComponentHasGone() throws Exception {
        plant.write("acme", acme().jar());
        plant.start();
        Building shed = plant.planner().read(plant.shed);
        plant.remove("acme");
        Plant.await(() -> plant.bundles("com.acme"), List.of());
        assertThat(plant.planner().plan(shed, Options.DEFAULTS, Monitor.SILENT).status())
                .isEqualTo(Status.OPTIMAL);
    }

    @Test
    void waitsQuietlyForAHalfCopiedJarAndKeepsTheOldOneMeanwhile() throws Exception {
        plant.start();
        for (int price = 1; price <= 2; price++) {
            byte[] jar = acme().price(price).jar();
            plant.write("acme", Arrays.copyOf(jar, jar.length / 2));
            plant.awaitState("acme", "incomplete");
            assertThat(plant.jar("acme", "problem")).contains("truncated");
            plant.awaitPrice(price - 1);
            plant.write("acme", jar);
            plant.awaitPrice(price);
        }
        Plant.await(() -> plant.bundles("com.acme").size(), 1);
        assertThat(plant.launcher().warnings()).isEmpty();
    }

    @Test
    void choosesByRankingThenVersionThenName() throws Exception {
        plant.write("a", new Vendor("com.z", "1").ranking(1).price(1).jar());
        plant.write("b", new Vendor("com.y", "3").price(2).jar());
        plant.write("d", new Vendor("com.a", "2").price(3).jar());
        plant.write("c", new Vendor("com.b", "2").price(4).jar());
        plant.start();
        assertThat(plant.cost(plant.shed)).isEqualTo(1);
        int price = 1;
        for (String winner : List.of("a", "b", "d")) {
            plant.remove(winner);
            plant.awaitPrice(++price);
        }
    }

    @Test
    void letsADuplicateTakeOverWhenTheFirstGoes() throws Exception {
        plant.write("first", acme().price(1).jar());
        plant.write("second", acme().price(2).jar());
        plant.start();
        assertThat(plant.launcher().warnings())
                .singleElement()
                .asString()
                .contains("second.jar", "com.acme 1.0.0, and so is first.jar");
        assertThat(plant.cost(plant.shed)).isEqualTo(1);
        plant.remove("first");
        plant.awaitPrice(2);
    }

    @Test
    void startsABundleOnceItsLibraryArrivesAndAgainWhenThatReturns() throws Exception {
        plant.write(
                "acme",
                acme().ranking(1)
                        .price(7)
                        .importing("com.lib;version=\"[2,3)\"")
                        .jar());
        plant.write(
                "old",
                new Vendor("com.lib", "1")
                        .header("Export-Package", "com.lib;version=1")
                        .jar());
        plant.start();
        assertThat(plant.jar("acme", "problem"))
                .isEqualTo("It needs the package com.lib in a version from 2.0.0 to below 3.0.0, "
                        + "but there is only 1.0.0.");
        for (int round = 0; round < 2; round++) {
            plant.write(
                    "new",
                    new Vendor("com.lib", "2")
                            .header("Export-Package", "com.lib;version=2")
                            .jar());
            plant.awaitPrice(7);
            plant.remove("new");
            plant.awaitState("acme", "unresolved");
        }
    }

    @Test
    void leavesAloneWhatAnOperatorHasStopped() throws Exception {
        plant.write("acme", acme().jar());
        plant.start();
        Bundle acme = plant.bundles("com.acme").get(0);
        acme.stop();
        plant.add("component-grid");
        plant.awaitState("component-grid", "active");
        assertThat(plant.jar("acme", "state")).isEqualTo("stopped");
        acme.start();
        assertThat(plant.cost(plant.shed)).isEqualTo(1);
    }
}
