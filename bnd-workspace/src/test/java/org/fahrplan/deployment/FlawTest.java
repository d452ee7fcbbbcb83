package org.fahrplan.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.PlanningException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A vendor's flaw costs its own plans, and nothing else. */
class FlawTest extends OnAPlant {
    @ParameterizedTest
    @CsvSource({
        "model throws, out of order",
        "model hangs, hangs",
        "model does not link, NoClassDefFoundError",
        "NaN, NaN",
        "activate throws, out of order",
        "activate hangs, hangs"
    })
    void failsThatOnePlanWithTheBundlesName(String flaw, String cause) throws Exception {
        plant.add("component-grid", "component-storage", "component-heatpump");
        plant.write("acme", acme().flaw(flaw).jar());
        plant.start("componentTimeLimit=3");
        assertThatThrownBy(() -> plant.plan(plant.shed))
                .isInstanceOfAny(PlanningException.class, InputException.class)
                .hasMessageContaining("com.acme 1.0.0")
                .hasMessageContaining(cause);
        assertThat(plant.cost(Plant.CABIN)).isEqualTo(80);
        plant.write("acme", new Vendor("com.acme", "1.1").price(5).jar());
        plant.awaitState("acme", "active");
        Plant.await(() -> plant.planner().inventory().components().toString().contains("com.acme 1.1.0"), true);
        plant.awaitPrice(5);
    }

    @Test
    void startsWatchesAndEndsInSpiteOfBundlesThatCannotStartOrStop() throws Exception {
        plant.write("a", new Vendor("com.a", "1").flaw("start throws").jar());
        plant.write("b", new Vendor("com.b", "1").flaw("start hangs").jar());
        plant.write(
                "c", new Vendor("com.c", "1").flaw("activate hangs").immediate().jar());
        plant.write("d", new Vendor("com.d", "1").flaw("stop hangs").jar());
        plant.start("componentTimeLimit=3");
        assertThat(plant.launcher().warnings())
                .satisfiesExactly(
                        a -> assertThat(a).contains("a.jar", "out of order"),
                        b -> assertThat(b).contains("b.jar", "hangs"),
                        c -> assertThat(c).contains("c.jar", "hangs"));
        plant.remove("b");
        plant.remove("d");
        plant.awaitState("d", "");
        plant.write("acme", acme().ranking(1).price(9).jar());
        plant.awaitPrice(9);
    }
}
