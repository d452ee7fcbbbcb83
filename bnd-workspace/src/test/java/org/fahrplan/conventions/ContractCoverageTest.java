package org.fahrplan.conventions;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fahrplan.api.plan.Inventory;
import org.fahrplan.testkit.Workbench;
import org.fahrplan.testtools.Repository;
import org.junit.jupiter.api.Test;

class ContractCoverageTest {
    @Test
    void everyBundledComponentIsInAContractOfItsModule() {
        List<Inventory.ComponentInfo> bundled =
                Workbench.get().planner().inventory().components();

        assertThat(bundled).isNotEmpty().allSatisfy(component -> {
            String module = component.origin().bundle().replace("org.fahrplan.", "");
            assertThat(contracts(module))
                    .withFailMessage(
                            "%s needs a ComponentContract with a scenario of <%s>.", module, component.element())
                    .anyMatch(source -> source.matches("(?s).*[<\"]" + component.element() + "[ \"].*"));
        });
    }

    private static List<String> contracts(String module) throws IOException {
        try (Stream<Path> files = Files.walk(Repository.ROOT.resolve(module).resolve("src"))) {
            List<String> sources = new ArrayList<>();
            for (Path file : files.filter(file -> file.toString().endsWith("ContractTest.java"))
                    .toList()) {
                sources.add(Files.readString(file));
            }
            return sources;
        }
    }
}
