package org.fahrplan.deployment;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a plant that has yet to be started, with all that the shed needs but its gadget. */
@Timeout(180)
abstract class OnAPlant {
    Plant plant;

    @BeforeEach
    void prepare(@TempDir Path temporary) throws IOException {
        plant = new Plant(temporary);
        plant.add("component-usage", "solver-ojalgo");
    }

    @AfterEach
    void stop() {
        plant.close();
    }

    static Vendor acme() {
        return new Vendor("com.acme", "1");
    }
}
