package org.fahrplan.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.fahrplan.api.plan.Planner;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.Test;

class ReferenceTest {
    @Test
    void theManualFollowsTheCode() throws IOException {
        assertThat(Files.readAllLines(KnownCase.ROOT.resolve("docs/reference.md")))
                .withFailMessage("The reference is out of date. Run: ./fahrplan schema --reference > docs/reference.md")
                .isEqualTo(Workbench.get().planner().reference().lines().toList());
    }

    @Test
    void namesAllThatTheSchemaAllows() {
        Planner planner = Workbench.get().planner();
        String reference = planner.reference();
        assertThat(Pattern.compile("<xs:(?:element|attribute) name=\"(\\w+)\"")
                        .matcher(String.join("", planner.schema().values()))
                        .results()
                        .map(name -> name.group(1)))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(reference).containsAnyOf(name + "`", "<" + name + ">", "## " + name));
        assertThat(reference).containsOnlyOnce("| `maxStarts` |");
    }
}
