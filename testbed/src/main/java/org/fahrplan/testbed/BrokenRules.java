package org.fahrplan.testbed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.fahrplan.api.plan.Building;
import org.fahrplan.api.plan.InputException;
import org.fahrplan.api.plan.Verdict;
import org.fahrplan.api.plan.Violation;
import org.fahrplan.testkit.Workbench;
import org.junit.jupiter.api.DynamicTest;

/** For each rule, a schedule that breaks it and no other fails the replay. The cases are in {@code broken-rules.txt}. */
public final class BrokenRules {
    private static final Workbench BENCH = Workbench.get();

    private BrokenRules() {}

    public static List<DynamicTest> ofThisModule() throws IOException, InputException {
        List<DynamicTest> tests = new ArrayList<>();
        for (RuleTable.Section section : RuleTable.read()) {
            Building building = BENCH.read(section.scenario());
            tests.add(DynamicTest.dynamicTest(section.title + " passes unbroken", () -> {
                Verdict verdict = BENCH.planner().check(building, section.schedule(building, ""));
                assertThat(verdict.violations()).as(section.title).isEmpty();
                assertThat(verdict.objective()).as(section.title).isCloseTo(section.cost, within(1e-9));
            }));
            for (String row : section.rows) {
                String[] cells = row.split(" *\\| *", -1);
                tests.add(DynamicTest.dynamicTest(
                        section.title + ": " + cells[0], () -> fails(section, building, cells)));
            }
        }
        return tests;
    }

    private static void fails(RuleTable.Section section, Building building, String[] cells) throws InputException {
        List<String> rules = List.of(cells[0].split(" \\+ ", -1));
        String rule = rules.get(0);
        String time = "0" + cells[1] + ":00";
        String component = rule.startsWith("balance of") || rule.equals("objective") ? "" : "it";
        String what = section.title + ": " + String.join(" | ", cells);
        List<Violation> found = BENCH.planner()
                .check(building, section.schedule(building, cells[3]))
                .violations();

        assertThat(found)
                .as(what)
                .extracting(Violation::component, Violation::rule, Violation::time)
                .containsExactlyElementsOf(rules.stream()
                        .map(name -> Assertions.tuple(component, name, "2025-01-15T" + time + ":00"))
                        .toList());
        assertThat(found.get(0).amount())
                .as(what)
                .isCloseTo(Double.parseDouble(cells[2].split(" ", 2)[0]), within(1e-9));
        assertThat(found.get(0).message())
                .as(what)
                .contains(component.isEmpty() ? "" : "\"it\"", rule, time, "by " + cells[2] + ":");
    }
}
